import { type Address, erc20Abi, type Hex, type PublicClient } from 'viem'
import type { TokenConfig } from '../src/domain/config.ts'
import { firstBlockWhere } from './bisect.ts'
import { artifact } from './built.ts'
import { describeError } from './errors.ts'
import { isOutage } from './node-client.ts'

/** Drops the compiler's trailer, which a changed comment is enough to change. */
function withoutMetadata(code: Hex): string {
  return code.slice(0, -4 - 2 * Number.parseInt(code.slice(-4), 16))
}

export async function codeAt(
  client: PublicClient,
  address: Address,
  blockNumber: bigint,
): Promise<'turnout' | 'other' | 'none'> {
  const code = await client.getCode({ address, blockNumber })
  if (!code) return 'none'
  const expected = withoutMetadata(artifact('Turnout').deployedBytecode)
  return withoutMetadata(code) === expected ? 'turnout' : 'other'
}

export async function readToken(
  client: PublicClient,
  address: Address,
  blockNumber: bigint,
): Promise<TokenConfig> {
  const token = { address, abi: erc20Abi, blockNumber }
  try {
    const symbol = await client.readContract({ ...token, functionName: 'symbol' })
    const decimals = await client.readContract({ ...token, functionName: 'decimals' })
    return { address, symbol, decimals }
  } catch (cause) {
    const message = isOutage(cause)
      ? `The node did not answer about the token ${address}. ${describeError(cause)}`
      : `${address} does not answer as an ERC-20 token on this chain.`
    throw new Error(message, { cause })
  }
}

/** The block that a contract was deployed in. It needs a node that keeps the state of that range. */
export function deploymentBlock(
  client: PublicClient,
  address: Address,
  from: number,
  presentAt: bigint,
): Promise<number> {
  const hasCode = async (block: number): Promise<boolean> =>
    Boolean(await client.getCode({ address, blockNumber: BigInt(block) }))
  return firstBlockWhere(hasCode, from, Number(presentAt))
}
