import type { Bridge, Committer } from '../adapters.ts'
import { ChainMoved } from '../chain/moved.ts'
import type { Rpc } from '../chain/rpc.ts'
import { blockOf, type RpcHeader } from '../chain/types.ts'
import type { Subgraph } from '../manifest/types.ts'
import type { Block } from '../store/types.ts'
import type { StoreWriter } from '../store/writer.ts'
import type { Log, SubgraphError } from '../types.ts'
import type { Batch } from './batch.ts'
import { HandlerFailure } from './block-run.ts'
import { define } from './definitions.ts'
import { Fetcher } from './fetcher.ts'
import { type Fetched, Ingest } from './ingest.ts'
import { findCommonBlock, OtherChain } from './reorg.ts'
import { lastBlockOf } from './store-definition.ts'

export interface FollowerParts {
  readonly subgraph: Subgraph
  readonly rpc: Rpc
  readonly store: StoreWriter
  readonly committer: Committer
  readonly bridge: Bridge
  readonly log: Log
  readonly handlerTimeoutMs: number
  readonly freshInstances: boolean
  /** Someone is waiting for a short run, so round trips to the node are kept few. */
  readonly isQuick?: boolean
  /**
   * The most blocks to index afresh when the chain has none of the store's, and the furthest that the
   * store may be ahead of the chain. Past that it throws `OtherChain`. No limit by default.
   */
  readonly maxRestart?: number
  /** How far the chain's head may go back before the node is taken to be behind, not rolled back. */
  readonly maxRollback: number
  /** Called whenever the store is known to hold only blocks of the chain. */
  onProgress(isCaughtUp: boolean, chainHead: Block): void
}

interface Prefetch {
  readonly from: number
  readonly fetched: Promise<Fetched>
}

/** Small, so that handlers start soon. It grows quickly where there are few logs. */
const FIRST_SPAN = 8
/** Two hours of Base, in a few round trips. */
const FIRST_QUICK_SPAN = 4000
const MAX_SPAN = 1_000_000
const MAX_GROWTH = 64
/** The logs, calls and blocks in a batch: enough to spread the cost of a commit, and no more. */
const BATCH_ITEMS = 2000

function nextSpan({ from, to, blocks }: Batch): number {
  const items = blocks.reduce((sum, { logs, calls }) => sum + 1 + logs.length + calls.length, 0)
  return Math.min(MAX_SPAN, Math.ceil((to - from + 1) * Math.min(MAX_GROWTH, BATCH_ITEMS / items)))
}

/** Brings the store to the chain's head, undoing what the chain has dropped. */
export class Follower {
  /** The failed handler that holds the subgraph back. */
  failure: SubgraphError | null = null
  readonly #parts: FollowerParts
  readonly #ingest: Ingest
  #span: number

  constructor(parts: FollowerParts) {
    const { subgraph, store, rpc, freshInstances, isQuick = false } = parts
    this.#parts = parts
    this.#ingest = new Ingest({
      ...parts,
      definitions: define(subgraph, store.schema, freshInstances),
      fetcher: new Fetcher(rpc, freshInstances, isQuick),
      timeoutMs: parts.handlerTimeoutMs,
    })
    this.#span = isQuick ? FIRST_QUICK_SPAN : FIRST_SPAN
    // As in Graph Node, a failed handler gets another try at each start.
    store.clearFatalError()
  }

  /** Goes to `latest`, by default the head now. Throws `ChainMoved` if it should be called again. */
  async catchUp(latest?: RpcHeader | null): Promise<void> {
    const { subgraph, rpc, store, committer, onProgress } = this.#parts
    const header = latest ?? (await rpc.header('latest'))
    if (!header) throw new ChainMoved()
    const head = blockOf(header)
    if (await this.#isStillFailed()) return onProgress(false, head)
    const target = Math.min(head.number, lastBlockOf(subgraph.manifest))
    const cursor = store.head()
    let first: Prefetch | undefined
    if (cursor && cursor.number >= target && cursor.hash !== head.hash) await this.#rewind(head)
    else if (cursor && cursor.number < target) {
      const isAncestor = this.#isAncestor(cursor, head)
      first = this.#prefetch(cursor.number + 1, target, head)
      if (!(await isAncestor)) {
        await this.#rewind(head)
        throw new ChainMoved()
      }
    }
    try {
      await this.#advance(target, head, first).finally(() => committer.settle())
    } catch (error) {
      if (!(error instanceof HandlerFailure)) throw error
      await this.#fail(error)
    }
    onProgress(!this.failure, head)
  }

  /** The answer holds for as long as `head` is on the chain, which each batch checks. */
  async #isAncestor({ number, hash }: Block, head: Block): Promise<boolean> {
    if (number === head.number - 1) return hash === head.parentHash
    return hash === (await this.#parts.rpc.knownHeader(number)).hash
  }

  #prefetch(from: number, target: number, head: Block): Prefetch {
    const fetched = this.#ingest.fetch(from, Math.min(target, from + this.#span - 1), head)
    // It is awaited later, unless it turns out not to be needed.
    fetched.catch(() => {})
    return { from, fetched }
  }

  async #advance(target: number, head: Block, first?: Prefetch): Promise<void> {
    const { store, committer, onProgress } = this.#parts
    let ahead = first
    for (;;) {
      const cursor = committer.head()
      const from = cursor ? cursor.number + 1 : (store.definition.startBlock ?? 0)
      if (from > target) return
      if (ahead?.from !== from) ahead = this.#prefetch(from, target, head)
      const fetched = await ahead.fetched
      const { batch } = fetched
      ahead = undefined
      if (batch.to < target) {
        this.#span = nextSpan(batch)
        ahead = this.#prefetch(batch.to + 1, target, head)
      }
      await this.#ingest.process(fetched, head)
      // Not awaited, so that the next batch runs meanwhile. `settle` reports a failure.
      committer.written.then(
        () => onProgress(false, head),
        () => {},
      )
    }
  }

  async #rewind(head: Block): Promise<void> {
    const { rpc, store, log, maxRollback, maxRestart = Number.POSITIVE_INFINITY } = this.#parts
    const cursor = store.head() as Block
    const common = await findCommonBlock(rpc, store, head)
    const isFork = common?.hash !== store.blocksBefore(head.number + 1, 1)[0]?.hash
    const isOnlyBehind = !isFork && cursor.number - head.number > maxRollback
    if (isOnlyBehind && cursor.number - head.number > maxRestart) throw new OtherChain()
    if (isOnlyBehind || common?.hash === cursor.hash) return
    const kept = common && store.canRevertTo(common.number) ? common : null
    if (!kept && head.number - (store.definition.startBlock ?? 0) > maxRestart)
      throw new OtherChain()
    store.revertTo(kept)
    this.#ingest.reload()
    if (kept)
      log('info', `The chain reorganised. Went back from block ${cursor.number} to ${kept.number}.`)
    else log('warn', 'The chain no longer has the blocks that were indexed. Indexing it afresh.')
  }

  /** A reorg can take away the block in which a handler failed. */
  async #isStillFailed(): Promise<boolean> {
    const block = this.failure?.block
    if (!block) return false
    if ((await this.#parts.rpc.header(block.number))?.hash === block.hash) return true
    this.failure = null
    this.#parts.store.clearFatalError()
    return false
  }

  async #fail({ error, deterministic }: HandlerFailure): Promise<void> {
    const { rpc, store, log } = this.#parts
    const { message, handler = null, block } = error
    if (block.number > 0) {
      const parent = await rpc.knownHeader(block.number - 1)
      const failed = await rpc.knownHeader(block.number)
      if (failed.hash !== block.hash || failed.parentHash !== parent.hash) {
        throw new ChainMoved()
      }
      // As on Graph Node, only a deterministic failure shows in answers.
      if (deterministic) store.addError(error)
      store.commit(blockOf(parent))
    }
    this.failure = { message, handler, block, deterministic }
    log('error', `Stopped: ${message}`)
  }
}
