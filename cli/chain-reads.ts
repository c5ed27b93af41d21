import { type Address, createPublicClient, erc20Abi, type Hex, http, type PublicClient } from 'viem'
import type { TokenConfig } from '../src/domain/config.ts'
import { artifact } from './built.ts'
import { describeError } from './errors.ts'
import { shown } from './urls.ts'

/** A client for the node, once it has said that it serves that chain. */
export async function connect(url: string, chainId: number): Promise<PublicClient> {
  const transport = http(url, { timeout: 30_000, retryCount: 2 })
  const client = createPublicClient({ transport, cacheTime: 0, pollingInterval: 1000 })
  const served = await client.getChainId().catch((error) => {
    throw new Error(`The node at ${shown(url)} did not answer. ${describeError(error)}`)
  })
  if (served === chainId) return client
  throw new Error(`The node at ${shown(url)} serves chain ${served}, not ${chainId}.`)
}

/** Drops the compiler's trailer, which a changed comment is enough to change. */
function withoutMetadata(code: Hex): string {
  return code.slice(0, -4 - 2 * Number.parseInt(code.slice(-4), 16))
}

export async function codeAt(
  client: PublicClient,
  address: Address,
): Promise<'turnout' | 'other' | 'none'> {
  const code = await client.getCode({ address })
  if (!code) return 'none'
  const expected = withoutMetadata(artifact('Turnout').deployedBytecode)
  return withoutMetadata(code) === expected ? 'turnout' : 'other'
}

export async function readToken(client: PublicClient, address: Address): Promise<TokenConfig> {
  try {
    const symbol = await client.readContract({ address, abi: erc20Abi, functionName: 'symbol' })
    const decimals = await client.readContract({ address, abi: erc20Abi, functionName: 'decimals' })
    return { address, symbol, decimals }
  } catch (cause) {
    throw new Error(`${address} does not answer as an ERC-20 token on this chain.`, { cause })
  }
}

/** The block that a contract was deployed in, by bisection. It needs a node that keeps old state. */
export async function deploymentBlock(client: PublicClient, address: Address): Promise<number> {
  let [low, high] = [0n, await client.getBlockNumber()]
  while (low < high) {
    const middle = (low + high) / 2n
    if (await client.getCode({ address, blockNumber: middle })) high = middle
    else low = middle + 1n
  }
  return Number(low)
}
