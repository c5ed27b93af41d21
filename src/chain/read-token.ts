import { erc20Abi } from 'viem'
import { readContract } from 'viem/actions'
import type { Hex } from '@/domain/hex.ts'
import type { Token } from '@/domain/money.ts'
import { chainClient } from './client.ts'
import { isUnreachable } from './transactions/explain.ts'

const MAX_SYMBOL_LENGTH = 12

/** What a token outside the site's list says about itself. Rejects if it names no decimals. */
export async function readToken(address: Hex): Promise<Token> {
  const token = { address, abi: erc20Abi }
  const [decimals, claimed] = await Promise.all([
    readContract(chainClient(), { ...token, functionName: 'decimals' }),
    readContract(chainClient(), { ...token, functionName: 'symbol' }).catch((error) => {
      if (isUnreachable(error)) throw error
      return ''
    }),
  ])
  if (decimals > 255) throw new Error(`The token at ${address} claims ${decimals} decimals.`)
  // Control and direction marks could disguise the amount beside the symbol.
  const symbol = claimed.replace(/[^\p{L}\p{N}.$-]/gu, '').slice(0, MAX_SYMBOL_LENGTH)
  return { address, decimals, symbol: symbol || 'tokens', verified: false }
}
