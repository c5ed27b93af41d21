import { ChainMoved } from '../chain/moved.ts'
import type { Call, RpcHeader, RpcLog, RpcReceipt, RpcTransaction } from '../chain/types.ts'
import type { Hex } from '../values/value.ts'

/** A block with what its handlers need. Logs and calls are in no order, and may repeat. */
export interface BlockData {
  readonly number: number
  readonly header: RpcHeader
  readonly logs: RpcLog[]
  readonly calls: Call[]
  readonly transactions: Map<Hex, RpcTransaction>
  readonly receipts: Map<Hex, RpcReceipt>
}

/** The blocks of a range in which a handler may run, and always the last. */
export interface Batch {
  readonly from: number
  readonly to: number
  /** In order. */
  readonly blocks: readonly BlockData[]
}

/** Adds what was fetched for more sources. The result starts and ends where `extra` does. */
export function mergeBatches(batch: Batch, extra: Batch): Batch {
  const blocks = new Map(extra.blocks.map((block) => [block.number, block]))
  for (const block of batch.blocks) {
    if (block.number < extra.from || block.number > extra.to) continue
    const more = blocks.get(block.number)
    if (more && more.header.hash !== block.header.hash) throw new ChainMoved()
    blocks.set(block.number, more ? mergeBlocks(block, more) : block)
  }
  return { ...extra, blocks: [...blocks.values()].sort((a, b) => a.number - b.number) }
}

const mergeBlocks = (a: BlockData, b: BlockData): BlockData => ({
  ...a,
  header: a.header.isPartial ? b.header : a.header,
  logs: a.logs.concat(b.logs),
  calls: a.calls.concat(b.calls),
  transactions: new Map([...a.transactions, ...b.transactions]),
  receipts: new Map([...a.receipts, ...b.receipts]),
})
