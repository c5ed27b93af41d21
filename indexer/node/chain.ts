import { defaultPollInterval, HeadWatcher } from '../core/chain/head.ts'
import type { Rpc } from '../core/chain/rpc.ts'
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
}
