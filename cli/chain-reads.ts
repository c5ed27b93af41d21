import { type Address, erc20Abi, type PublicClient } from 'viem'
import type { TokenConfig } from '../src/domain/config.ts'
import { firstBlockWhere } from './bisect.ts'
import { type ContractVersion, versionOfCode } from './contract-code.ts'
import { describeError } from './errors.ts'
import { isOutage } from './node-client.ts'

export async function codeAt(
  client: PublicClient,
  address: Address,
  blockNumber: bigint,
): Promise<ContractVersion | 'other' | 'none'> {
  const code = await client.getCode({ address, blockNumber })
  return code ? (versionOfCode(code) ?? 'other') : 'none'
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
