// What passes between a deployment's worker and the other threads.
import type { MessagePort } from 'node:worker_threads'
import type { RpcSettings } from '../core/chain/rpc.ts'
import type { Subgraph } from '../core/manifest/types.ts'
import type { BlockPointer, LogLevel, SubgraphError } from './types.ts'

export interface WorkerSettings {
  readonly subgraph: Subgraph
  readonly storePath: string
  readonly rpc: RpcSettings
  readonly handlerTimeoutMs: number
  readonly freshInstances: boolean
}

export interface WorkerData extends WorkerSettings {
  readonly bridge: { readonly port: MessagePort; readonly signals: Int32Array }
}

/** Asks the worker to look at the chain. Its next `Progress` after that carries the ticket. */
export type Command =
  { readonly kind: 'check'; readonly ticket: number } | { readonly kind: 'stop' }

export interface Progress {
  readonly ticket: number
  readonly latestBlock: BlockPointer | null
  /** Nothing is left to index for now. */
  readonly isCaughtUp: boolean
  readonly fatalError: SubgraphError | null
}

export type Report =
  | { readonly kind: 'opened' | 'damaged' }
  | { readonly kind: 'progress'; readonly progress: Progress }
  | { readonly kind: 'log'; readonly level: LogLevel; readonly message: string }

/** What the commit thread says of a commit: `null`, or why it failed. */
export type Receipt = { readonly message: string; readonly isDamage: boolean } | null
