import { findHeader } from '@/chain/rpc.ts'
import { rememberBlockTime } from '@/data/history/block-times.ts'
import { blockAtTime, type DatedBlock } from '@/domain/block-at-time.ts'
import { formatBlockTime } from '@/domain/time-format.ts'

async function read(block: number | 'latest'): Promise<DatedBlock> {
  const header = await findHeader(block).catch(() => null)
  if (header) return header
  throw new Error('The chain’s RPC node did not give the dates of blocks. Try a block number.')
}

/** The block that was the newest at a time. Throws an error fit to show. */
export async function findBlock(time: number, firstBlock: number): Promise<number> {
  const [first, last] = await Promise.all([read(firstBlock), read('latest')])
  const block = await blockAtTime(time, first, last, read)
  if (!block) {
    throw new Error(`There is nothing before ${formatBlockTime(first.timestamp)}, the first block.`)
  }
  rememberBlockTime(block.number, block.timestamp)
  return block.number
}
