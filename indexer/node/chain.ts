import { defaultPollInterval, HeadWatcher } from '../core/chain/head.ts'
import type { Rpc } from '../core/chain/rpc.ts'
import { blockOf, quantity, type RpcHeader } from '../core/chain/types.ts'
import type { Block } from '../core/store/types.ts'
import type { Log } from '../core/types.ts'
import { connectRpc, type RpcSettings } from './adapters/transport.ts'
import type { IndexerOptions, Network } from './types.ts'

/** One network, as the main thread uses it. */
export class Chain {
  readonly settings: RpcSettings
  readonly rpc: Rpc
  readonly watcher: HeadWatcher

  constructor({ rpcUrl }: Network, options: IndexerOptions, log: Log) {
    this.settings = { url: rpcUrl, timeoutMs: options.rpcTimeoutMs }
    this.rpc = connectRpc(this.settings, (message) => log('warn', message))
    const interval = options.pollIntervalMs ?? defaultPollInterval(rpcUrl)
    this.watcher = new HeadWatcher(this.rpc, interval)
  }

  // A client is waiting for these two, so they make one attempt.

  async blockAt(number: number): Promise<Block | null> {
    const header = await this.rpc.send<RpcHeader | null>([
      'eth_getBlockByNumber',
      quantity(number),
      false,
    ])
    return header && blockOf(header)
  }

  /** `null` unless the block is on the chain. Nodes also remember the ones that were dropped. */
  async blockWithHash(hash: string): Promise<Block | null> {
    const header = await this.rpc.send<RpcHeader | null>(['eth_getBlockByHash', hash, false])
    const block = header && (await this.blockAt(Number(header.number)))
    return block?.hash === hash ? block : null
  }
}
