import {
  type Abi,
  type Address,
  encodeFunctionData,
  type Hex,
  type RpcTransactionReceipt,
  toHex,
  zeroAddress,
} from 'viem'
import { generatePrivateKey as randomHash } from 'viem/accounts'
import { expect, vi } from 'vitest'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { ask } from '../doctor/index-state.ts'
import { demoAccounts } from '../local/accounts.ts'
import { rpc } from '../rpc.ts'

export const PATIENTLY = { timeout: 120_000 }

export interface Deployed {
  rpcUrl: string
  contract: Address
}

/** Waits for the transaction, which must succeed. */
export async function mined(rpcUrl: string, hash: Hex): Promise<RpcTransactionReceipt> {
  const found = await vi.waitUntil(
    () => rpc<RpcTransactionReceipt>(rpcUrl, 'eth_getTransactionReceipt', [hash]),
    PATIENTLY,
  )
  expect(found.status).toBe('0x1')
  return found
}

/** Calls the contract from one of anvil's own accounts. */
export async function send(
  { rpcUrl, contract }: Deployed,
  from: Address,
  functionName: string,
  args: unknown[],
  value = 0n,
): Promise<RpcTransactionReceipt> {
  const data = encodeFunctionData({ abi: turnoutAbi as Abi, functionName, args })
  const call = { from, to: contract, data, value: toHex(value) }
  return mined(rpcUrl, await rpc<Hex>(rpcUrl, 'eth_sendTransaction', [call]))
}

/** Creates an event with a deposit of one wei, and gives its id. */
export async function createEvent(deployed: Deployed, name: string): Promise<Hex> {
  const { rpcUrl } = deployed
  const next = await rpc<{ timestamp: Hex }>(rpcUrl, 'eth_getBlockByNumber', ['pending', false])
  const start = BigInt(next.timestamp) + 86_400n
  const schedule = { start, end: start + 3600n, cutoff: start }
  const { logs } = await send(deployed, demoAccounts[0].address, 'createEvent', [
    randomHash(),
    { token: zeroAddress, deposit: 1n, beneficiary: zeroAddress, capacity: 5, schedule },
    { name, description: '', link: '', imageURL: '', location: '', timeZone: 'UTC' },
  ])
  return logs[0].topics[1]
}

export async function seatedGuests(subgraphUrl: string, eventId: Hex): Promise<Address[]> {
  const query = `{ rsvps(where: { event: "${eventId}" }, orderBy: sequence) { attendee { id } } }`
  const { rsvps } = await ask<{ rsvps: { attendee: { id: Address } }[] }>(
    { url: subgraphUrl },
    query,
  )
  return rsvps.map(({ attendee }) => attendee.id)
}

export async function eventNames(subgraphUrl: string): Promise<string[]> {
  const query = '{ events(orderBy: name) { name } }'
  return (await ask<{ events: { name: string }[] }>({ url: subgraphUrl }, query)).events.map(
    (e) => e.name,
  )
}
