// All that the core needs from the platform it runs on. `../node/adapters/` has Node's.
import type { StateRead } from './chain/types.ts'
import type { Cell } from './store/encoding.ts'
import type { Block } from './store/types.ts'
import type { Hex } from './values/value.ts'

/** A prepared SQLite statement. A row is the list of its columns. */
export interface Statement {
  run(parameters: readonly Cell[]): unknown
  get(parameters: readonly Cell[]): unknown
  all(parameters: readonly Cell[]): unknown[]
}

/** A synchronous connection to SQLite, with its JSON functions and FTS5. */
export interface Connection {
  /** Where the database is, for messages. */
  readonly path: string
  readonly isOpen: boolean
  readonly inTransaction: boolean
  exec(sql: string): void
  prepare(sql: string): Statement
  close(): void
}

export interface RequestLimits {
  /** How long the node may stay silent. */
  readonly timeoutMs: number
  readonly maxBytes: number
}

export interface HttpAnswer {
  readonly status: number
  readonly retryAfter?: string
  readonly text: string
}

/** Posts JSON to one node. */
export interface Transport {
  /** Rejects with an `RpcError`, which never quotes the URL, since that may hold a key. */
  post(body: string, limits: RequestLimits): Promise<HttpAnswer>
  /** Whatever is under way rejects. */
  close(): void
}

/** Writes a store's ended blocks, in order. It may do so while the next blocks run. */
export interface Committer {
  /** The store's head, counting a commit that is under way. */
  head(): Block | null
  /** Resolves at the end of the commit under way. */
  readonly written: Promise<void>
  /** Unless `isLast`, it may resolve before the blocks are on disk. */
  commit(head: Block, isLast: boolean): Promise<void>
  /** Afterwards every commit is on disk, and the store has no other writer. */
  settle(): Promise<void>
}

/** What mappings may ask of the chain and of IPFS. */
export interface Services {
  state(read: StateRead): Promise<Hex | null>
  /** These give `undefined` for a file that cannot be had. `wanted` never waits for a download. */
  file(link: string): Promise<Uint8Array | undefined>
  block(link: string): Promise<Uint8Array | undefined>
  wanted(path: string): Promise<Uint8Array | undefined>
}

/** How running handlers, which are synchronous, reach the world outside their thread. */
export interface Bridge {
  readonly isStopping: boolean
  /** Changes whenever IPFS has gained a file. */
  readonly arrivals: number
  /** Throws `Interrupted` once `isStopping`. */
  throwIfStopping(): void
  /** Blocks until the answer comes. Throws `Interrupted` if there is none. */
  ask<Name extends keyof Services>(
    service: Name,
    argument: Parameters<Services[Name]>[0],
  ): Awaited<ReturnType<Services[Name]>>
  /** Lets the thread take its messages and the node's answers. */
  yieldToEventLoop(): Promise<void>
}
