import type { Committer } from '../adapters.ts'
import { ChainMoved } from '../chain/moved.ts'
import type { Rpc } from '../chain/rpc.ts'
import { blockOf } from '../chain/types.ts'
import type { Block } from '../store/types.ts'
import type { StoreWriter } from '../store/writer.ts'
import type { Log, SubgraphError } from '../types.ts'
import type { Batch } from './batch.ts'
import { HandlerFailure } from './block-run.ts'
import type { Fetched, Ingest } from './ingest.ts'
import { findCommonBlock } from './reorg.ts'

export interface FollowerParts {
  readonly rpc: Rpc
  readonly store: StoreWriter
  readonly committer: Committer
  readonly ingest: Ingest
  readonly log: Log
  /** The block after which no source has anything to do. */
  readonly lastBlock: number
  /** How far the chain's head may go back before the node is taken to be behind, not rolled back. */
  readonly maxRollback: number
  /** Called whenever the store is known to hold only blocks of the chain. */
  onProgress(isCaughtUp: boolean): void
}

/** Small, so that handlers start soon. It grows quickly where there are few logs. */
const FIRST_SPAN = 8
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
  #span = FIRST_SPAN

  constructor(parts: FollowerParts) {
    this.#parts = parts
    // As in Graph Node, a failed handler gets another try at each start.
    parts.store.clearFatalError()
  }

  /** Throws `ChainMoved` if it should simply be called again. */
  async catchUp(): Promise<void> {
    const { rpc, store, committer, lastBlock, onProgress } = this.#parts
    const latest = await rpc.header('latest')
    if (!latest) throw new ChainMoved()
    const head = blockOf(latest)
    if (await this.#isStillFailed()) return onProgress(false)
    const target = Math.min(head.number, lastBlock)
    const cursor = store.head()
    if (cursor && cursor.number >= target && cursor.hash !== head.hash) await this.#rewind(head)
    else if (cursor && cursor.number < target && !(await this.#isAncestor(cursor, head))) {
      await this.#rewind(head)
      throw new ChainMoved()
    }
    try {
      await this.#advance(target, head).finally(() => committer.settle())
    } catch (error) {
      if (!(error instanceof HandlerFailure)) throw error
      await this.#fail(error)
    }
    onProgress(!this.failure)
  }

  /** The answer holds for as long as `head` is on the chain, which each batch checks. */
  async #isAncestor({ number, hash }: Block, head: Block): Promise<boolean> {
    if (number === head.number - 1) return hash === head.parentHash
    return hash === (await this.#parts.rpc.knownHeader(number)).hash
  }

  async #advance(target: number, head: Block): Promise<void> {
    const { store, committer, ingest, onProgress } = this.#parts
    const fetchFrom = (from: number): Promise<Fetched> =>
      ingest.fetch(from, Math.min(target, from + this.#span - 1), head)
    let ahead: { from: number; fetched: Promise<Fetched> } | undefined
    for (;;) {
      const cursor = committer.head()
      const from = cursor ? cursor.number + 1 : (store.definition.startBlock ?? 0)
      if (from > target) return
      const fetched = await (ahead?.from === from ? ahead.fetched : fetchFrom(from))
      const { batch } = fetched
      ahead = undefined
      if (batch.to < target) {
        this.#span = nextSpan(batch)
        ahead = { from: batch.to + 1, fetched: fetchFrom(batch.to + 1) }
        // It is awaited in the next round, if there is one.
        ahead.fetched.catch(() => {})
      }
      await ingest.process(fetched, head)
      // Not awaited, so that the next batch runs meanwhile. `settle` reports a failure.
      committer.written.then(
        () => onProgress(false),
        () => {},
      )
    }
  }

  async #rewind(head: Block): Promise<void> {
    const { rpc, store, ingest, log, maxRollback } = this.#parts
    const cursor = store.head() as Block
    const common = await findCommonBlock(rpc, store, head)
    const isFork = common?.hash !== store.blocksBefore(head.number + 1, 1)[0]?.hash
    const isOnlyBehind = !isFork && cursor.number - head.number > maxRollback
    if (isOnlyBehind || common?.hash === cursor.hash) return
    const kept = common && store.canRevertTo(common.number) ? common : null
    store.revertTo(kept)
    ingest.reload()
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
