import { toHex } from 'viem'
import { rpc } from '../../cli/rpc.ts'
import { type BenchChain, batch, LOGS_PER_EVENT, type RpcCall } from './chain.ts'

const BLOCKS_PER_REQUEST = 50

/** The yardstick: all that a handler can see, which is the logs and their whole blocks. */
export async function fetchEverything({ url, contract, events }: BenchChain): Promise<void> {
  let found = 0
  for (let from = 0; from < events.length; from += BLOCKS_PER_REQUEST) {
    const blocks = events.slice(from, from + BLOCKS_PER_REQUEST).map(({ block }) => toHex(block))
    const filter = { address: contract, fromBlock: blocks[0], toBlock: blocks.at(-1) }
    const reads = blocks.map((block): RpcCall => ['eth_getBlockByNumber', block, true])
    const [logs] = await Promise.all([
      rpc<unknown[]>(url, 'eth_getLogs', [filter]),
      batch(url, reads),
    ])
    found += logs.length
  }
  const expected = events.length * LOGS_PER_EVENT
  if (found !== expected) throw new Error(`The chain has ${found} logs, not ${expected}.`)
}
