// What passes between a deployment's worker and the main thread.

import type { Subgraph } from '../core/manifest/types.ts'
import type { Progress } from '../core/sync/loop.ts'
import type { LogLevel } from '../core/types.ts'
import type { BridgeEnd } from './adapters/bridge.ts'
import type { RpcSettings } from './adapters/transport.ts'

export interface WorkerSettings {
  readonly subgraph: Subgraph
  readonly storePath: string
  readonly rpc: RpcSettings
  readonly handlerTimeoutMs: number
  readonly freshInstances: boolean
}

export interface WorkerData extends WorkerSettings {
  readonly bridge: BridgeEnd
}

/** Asks the worker to look at the chain. Its next `Progress` after that carries the ticket. */
export type Command =
  { readonly kind: 'check'; readonly ticket: number } | { readonly kind: 'stop' }

export type Report =
  | { readonly kind: 'opened' | 'damaged' }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'log'; readonly level: LogLevel; readonly message: string }
