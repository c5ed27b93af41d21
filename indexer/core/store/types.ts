import type { Hex } from '../values/value.ts'

export interface Block {
  readonly number: number
  readonly hash: Hex
  /** `null` for a block that is known only from its logs. */
  readonly parentHash: Hex | null
  /** Unix seconds. */
  readonly timestamp: number
}

/** What a new store is made from. It is kept in the file, so a reader needs only the path. */
export interface StoreDefinition {
  /** The manifest's CID. */
  readonly deployment: string
  /** The text of the subgraph's `schema.graphql`. */
  readonly sdl: string
  /** The lowest start block of the manifest. */
  readonly startBlock?: number
  /** How many blocks of history to keep (`indexerHints.prune`). All of it when absent. */
  readonly historyBlocks?: number
  /** Whether the manifest declares the `nonFatalErrors` feature. */
  readonly nonFatalErrors?: boolean
}

/** The oldest block that can be queried until history is pruned: the one before the start. */
export function originOf({ startBlock = 0 }: StoreDefinition): number {
  return Math.max(0, startBlock - 1)
}

/** A deterministic mapping error. It goes away when its block is reverted. */
export interface IndexingError {
  readonly message: string
  readonly handler?: string
  readonly block: { readonly number: number; readonly hash: Hex }
  /** A fatal error stops the subgraph; the others were skipped under `nonFatalErrors`. */
  readonly fatal: boolean
}

/** A piece of the indexer's own state, such as a data source made from a template. */
export interface StoredRecord<T> {
  readonly block: number
  readonly value: T
}

/** A mapping wrote something that the schema forbids. */
export class EntityError extends Error {
  override name = 'EntityError'
}

/** The file is not a usable index. `damaged` ones may be deleted and rebuilt; the rest may not. */
export class StoreError extends Error {
  override name = 'StoreError'
  readonly reason: 'damaged' | 'unknown-version' | 'other-deployment'

  constructor(reason: StoreError['reason'], message: string, options?: ErrorOptions) {
    super(message, options)
    this.reason = reason
  }
}
