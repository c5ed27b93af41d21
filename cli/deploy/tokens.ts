import type { PublicClient } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import { readToken } from '../chain-reads.ts'
import type { DeployFlags } from './flags.ts'
import { nativeUsdc } from './presets.ts'

export interface OfferedTokens extends Pick<SiteConfig, 'tokens' | 'defaultToken'> {
  warnings: string[]
}

/** A preset's USDC, as the default, then each `--token`. A site keeps its list until that is given. */
export async function offeredTokens(
  client: PublicClient,
  { chain, token = [] }: DeployFlags,
  blockNumber: bigint,
  existing?: SiteConfig,
): Promise<OfferedTokens> {
  if (existing && String(existing.tokens.map(({ address }) => address)) === String(token)) {
    return { tokens: existing.tokens, defaultToken: existing.defaultToken, warnings: [] }
  }
  const usdc = nativeUsdc[chain]
  // A test node may have a preset's id, and none of that chain's contracts.
  const defaultToken = usdc && (await client.getCode({ address: usdc, blockNumber })) && usdc
  const addresses = [...new Set(defaultToken ? [defaultToken, ...token] : token)]
  const tokens = await Promise.all(addresses.map((at) => readToken(client, at, blockNumber)))
  const nameless = tokens.find(({ symbol }) => !symbol)
  if (nameless) throw new Error(`The token ${nameless.address} has no symbol to show to guests.`)
  return {
    tokens,
    defaultToken: addresses.find((at) => at === existing?.defaultToken) ?? defaultToken,
    warnings:
      usdc && !defaultToken
        ? [`This node has no USDC at ${usdc}, so the site will not offer it.`]
        : [],
  }
}
