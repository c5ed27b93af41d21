// What passes between a page and its index's worker.

/** The IndexedDB database in which the worker saves its store. */
export const SAVED_DATABASE = 'turnout-index'

export interface IndexSettings {
  /** The absolute URL of the snapshot's description. */
  readonly snapshotUrl: string
  /** Tried in turn. */
  readonly rpcUrls: readonly string[]
  readonly chainId: number
  readonly contract: string
}

/** `share` runs from 0 to 1. */
export type IndexProgress =
  | { readonly phase: 'downloading'; readonly share: number }
  /** Queries are answered meanwhile, as of a block whose Unix time is `timestamp`. */
  | { readonly phase: 'catching-up'; readonly share: number; readonly timestamp: number }
  | { readonly phase: 'current' }

export type Question =
  | {
      readonly kind: 'query'
      readonly query: string
      readonly variables?: Readonly<Record<string, unknown>>
      /** Follow the chain to its head first. Nothing else makes a running index ask the node. */
      readonly atHead?: boolean
    }
  /** The manifest, or a file that it links to, as text. */
  | { readonly kind: 'file'; readonly cid: string }

/**
 * - `snapshot`: it is missing, damaged, or not of this chain and contract.
 * - `subgraph`: a handler has failed.
 * - `outage`: the site, the node or the browser failed, perhaps only for now.
 */
export type FailureKind = 'snapshot' | 'subgraph' | 'outage'

export type ToWorker =
  { readonly settings: IndexSettings } | { readonly id: number; readonly question: Question }

export type FromWorker =
  | { readonly progress: IndexProgress }
  | { readonly id: number; readonly text: string }
  | { readonly id: number; readonly failure: FailureKind; readonly message: string }
