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
  const args = ['--auto-impersonate', '--base-fee', '0']
  const anvil = await startAnvil({ port, timestamp: GENESIS_TIME, args })
  await rpc(anvil.url, 'anvil_setBlockTimestampInterval', [12])
  return anvil
}

/** Mines the call in a block of its own. Gives the address of the contract that it made, if any. */
export async function send(url: string, { value = 0n, ...call }: Call): Promise<Address> {
  await rpc(url, 'anvil_setBalance', [call.from, toHex(10n ** 20n)])
  const receipt = await rpc<{ status: Hex; contractAddress: Address }>(
    url,
    'eth_sendTransactionSync',
    [{ ...call, value: toHex(value), gas: toHex(10_000_000), gasPrice: toHex(10 ** 10) }],
  )
  if (receipt.status !== '0x1') throw new Error(`Call ${call.data.slice(0, 10)} reverted`)
  return receipt.contractAddress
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
