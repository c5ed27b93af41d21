import { type RpcLog, toHex } from 'viem'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { rpc } from './rpc.ts'

/** Providers cap log searches. One that wants more than 64 parts is given up on. */
const MAX_HALVINGS = 6

async function readRange(eventId: Hex, from: number, to: number, halvings = 0): Promise<RpcLog[]> {
  if (from > to) return []
  const range = { fromBlock: toHex(from), toBlock: toHex(to) }
  try {
    return await rpc('eth_getLogs', [
      { address: site().contract, topics: [null, eventId], ...range },
    ])
  } catch (error) {
    if (halvings === MAX_HALVINGS) throw error
    const middle = Math.floor((from + to) / 2)
    const earlier = await readRange(eventId, from, middle, halvings + 1)
    return earlier.concat(await readRange(eventId, middle + 1, to, halvings + 1))
  }
}

/** Every log of one event from a block to the head, in order. */
export async function readEventLogs(eventId: Hex, from: number): Promise<RpcLog[]> {
  return readRange(eventId, from, Number(await rpc<Hex>('eth_blockNumber')))
}
