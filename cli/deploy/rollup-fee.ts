import { type Address, type Hex, type PublicClient, parseAbi } from 'viem'
import { isOutage } from '../node-client.ts'

/** The fee oracles of OP Stack chains and of Scroll. Arbitrum's data fee is part of its gas. */
const ORACLES: Address[] = [
  '0x420000000000000000000000000000000000000F',
  '0x5300000000000000000000000000000000000002',
]

const abi = parseAbi([
  'function getL1Fee(bytes transaction) view returns (uint256)',
  'function getOperatorFee(uint256 gas) view returns (uint256)',
])

/** What a rollup takes from the sender on top of gas, chiefly for posting the data. Else zero. */
export async function rollupFee(client: PublicClient, unsigned: Hex, gas: bigint): Promise<bigint> {
  for (const address of ORACLES) {
    if (!(await client.getCode({ address }))) continue
    const oracle = { address, abi }
    const data = await client.readContract({
      ...oracle,
      functionName: 'getL1Fee',
      args: [unsigned],
    })
    // Only newer OP Stack chains have this one.
    const operator = await client
      .readContract({ ...oracle, functionName: 'getOperatorFee', args: [gas] })
      .catch((error) => (isOutage(error) ? Promise.reject(error) : 0n))
    return data + operator
  }
  return 0n
}
