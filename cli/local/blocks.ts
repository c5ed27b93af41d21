import type { Hex } from 'viem'
import { rpc } from '../rpc.ts'

export interface Block {
  number: number
  timestamp: number
  hash: Hex
  parentHash: Hex
  transactions: Hex[]
}

export async function readBlock(url: string, number: number | 'latest'): Promise<Block> {
  const tag = number === 'latest' ? number : `0x${number.toString(16)}`
  const block = await rpc<Block | null>(url, 'eth_getBlockByNumber', [tag, false])
  if (!block) throw new Error(`The chain has no block ${number}.`)
  return { ...block, number: Number(block.number), timestamp: Number(block.timestamp) }
}

export function unixNow(): number {
  return Math.floor(Date.now() / 1000)
}
