// A client is waiting for these two, so they make one attempt.
import type { Block } from '../store/types.ts'
import { blockRequest, type Rpc } from './rpc.ts'
import { blockOf, type RpcHeader } from './types.ts'

export async function blockAt(rpc: Rpc, number: number): Promise<Block | null> {
  const header = await rpc.send<RpcHeader | null>(blockRequest(number))
  return header && blockOf(header)
}

/** `null` unless the block is on the chain. Nodes also remember the ones that were dropped. */
export async function blockWithHash(rpc: Rpc, hash: string): Promise<Block | null> {
  const header = await rpc.send<RpcHeader | null>(['eth_getBlockByHash', hash, false])
  const block = header && (await blockAt(rpc, Number(header.number)))
  return block?.hash === hash ? block : null
}
