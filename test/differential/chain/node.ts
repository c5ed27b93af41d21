// A chain on which the same calls always give the same blocks: fixed times, senders and gas.
import { type Address, type Hex, toHex } from 'viem'
import { type Anvil, startAnvil } from '../../../cli/local/anvil.ts'
import { rpc } from '../../../cli/rpc.ts'

export const GENESIS_TIME = 1_800_000_000

export interface Call {
  readonly from: Address
  readonly to?: Address
  readonly data: Hex
  readonly value?: bigint
}

export async function startChain(port?: number): Promise<Anvil> {
  const args = ['--auto-impersonate', '--base-fee', '0', '--order', 'fifo']
  const anvil = await startAnvil({ port, timestamp: GENESIS_TIME, args })
  await rpc(anvil.url, 'anvil_setBlockTimestampInterval', [12])
  return anvil
}

interface Receipt {
  readonly status: Hex
  readonly contractAddress: Address
}

async function submit<T>(url: string, method: string, { value = 0n, ...call }: Call): Promise<T> {
  await rpc(url, 'anvil_setBalance', [call.from, toHex(10n ** 20n)])
  return rpc<T>(url, method, [
    { ...call, value: toHex(value), gas: toHex(10_000_000), gasPrice: toHex(10 ** 10) },
  ])
}

function requireSuccess(call: Call, receipt: Receipt | undefined): void {
  if (receipt?.status !== '0x1') throw new Error(`Call ${call.data.slice(0, 10)} reverted`)
}

/** Mines the call in a block of its own. Gives the address of the contract that it made, if any. */
export async function send(url: string, call: Call): Promise<Address> {
  const receipt = await submit<Receipt>(url, 'eth_sendTransactionSync', call)
  requireSuccess(call, receipt)
  return receipt.contractAddress
}

/** Mines the calls in one block, in their order. */
export async function sendTogether(url: string, calls: readonly Call[]): Promise<void> {
  await rpc(url, 'evm_setAutomine', [false])
  for (const call of calls) await submit(url, 'eth_sendTransaction', call)
  await rpc(url, 'evm_mine')
  await rpc(url, 'evm_setAutomine', [true])
  const receipts = await rpc<Receipt[]>(url, 'eth_getBlockReceipts', ['latest'])
  for (const [at, call] of calls.entries()) requireSuccess(call, receipts[at])
}

export async function headNumber(url: string): Promise<number> {
  return Number(await rpc<Hex>(url, 'eth_blockNumber'))
}

export async function mineUpTo(url: string, number: number): Promise<void> {
  const missing = number - (await headNumber(url))
  if (missing < 0) throw new Error(`The chain is already past block ${number}`)
  await rpc(url, 'anvil_mine', [toHex(missing)])
}

export async function blockHashes(url: string): Promise<Hex[]> {
  const numbers = Array.from({ length: (await headNumber(url)) + 1 }, (_, number) => toHex(number))
  const blocks = await Promise.all(
    numbers.map((number) => rpc<{ hash: Hex }>(url, 'eth_getBlockByNumber', [number, false])),
  )
  return blocks.map(({ hash }) => hash)
}
