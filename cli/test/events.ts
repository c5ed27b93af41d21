import { type Address, encodeFunctionData, type Hex, zeroAddress } from 'viem'
import { generatePrivateKey as randomHash } from 'viem/accounts'
import { expect } from 'vitest'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { ask } from '../doctor/index-state.ts'
import { demoAccounts } from '../local/accounts.ts'
import { rpc } from '../rpc.ts'

export const PATIENTLY = { timeout: 120_000 }

/** Creates an event from one of anvil's own accounts. */
export async function createEvent(
  { rpcUrl, contract }: { rpcUrl: string; contract: Address },
  name: string,
): Promise<void> {
  const next = await rpc<{ timestamp: Hex }>(rpcUrl, 'eth_getBlockByNumber', ['pending', false])
  const start = BigInt(next.timestamp) + 86_400n
  const schedule = { start, end: start + 3600n, cutoff: start }
  const data = encodeFunctionData({
    abi: turnoutAbi,
    functionName: 'createEvent',
    args: [
      randomHash(),
      { token: zeroAddress, deposit: 1n, beneficiary: zeroAddress, capacity: 5, schedule },
      { name, description: '', link: '', imageURL: '', location: '', timeZone: 'UTC' },
    ],
  })
  const call = { from: demoAccounts[0].address, to: contract, data }
  const hash = await rpc<Hex>(rpcUrl, 'eth_sendTransaction', [call])
  const receipt = () => rpc(rpcUrl, 'eth_getTransactionReceipt', [hash])
  await expect.poll(receipt, PATIENTLY).not.toBeNull()
  expect(await receipt()).toMatchObject({ status: '0x1' })
}

export async function eventNames(subgraphUrl: string): Promise<string[]> {
  const query = '{ events(orderBy: name) { name } }'
  return (await ask<{ events: { name: string }[] }>({ url: subgraphUrl }, query)).events.map(
    (e) => e.name,
  )
}
