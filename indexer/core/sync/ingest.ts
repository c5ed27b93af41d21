import type { Bridge, Committer } from '../adapters.ts'
import { blockOf } from '../chain/types.ts'
import type { Block } from '../store/types.ts'
import type { StoreWriter } from '../store/writer.ts'
import type { Log } from '../types.ts'
import { type Batch, type BlockData, mergeBatches } from './batch.ts'
import { BlockRun, WholeBlockNeeded } from './block-run.ts'
import type { Definitions } from './definitions.ts'
import type { Fetcher } from './fetcher.ts'
import { SourceSet } from './source-set.ts'
import { type FileSource, Sources } from './sources.ts'
import { tasksOf } from './tasks.ts'

export interface IngestParts {
  readonly store: StoreWriter
  readonly committer: Committer
  readonly definitions: Definitions
  readonly fetcher: Fetcher
  readonly bridge: Bridge
  readonly log: Log
  readonly timeoutMs: number
}

/** A batch, and how many of the chain sources it was fetched for. */
export interface Fetched {
  readonly batch: Batch
  readonly sourceCount: number
}

/** The next batch is fetched on this thread too, and only moves on when handlers pause. */
const YIELD_EVERY_MS = 10
const MAX_PENDING_WRITES = 20_000

/** Runs batches of blocks through the mappings and into the store. */
export class Ingest {
  readonly #parts: IngestParts
  #sources: Sources
  #uncommitted: Block | undefined
  #seenArrivals = -1
  readonly #triedFiles = new WeakSet<FileSource>()

  constructor(parts: IngestParts) {
    this.#parts = parts
    this.#sources = new Sources(parts.definitions, parts.store)
  }

  async fetch(from: number, to: number, head: Block): Promise<Fetched> {
    const { chain } = this.#sources
    const sourceCount = chain.all.length
    return { batch: await this.#parts.fetcher.fetch(chain, { from, to }, head), sourceCount }
  }

  /** Commits the batch. New sources may end it early. If it throws, the blocks before are kept. */
  async process({ batch: fetched, sourceCount }: Fetched, head: Block): Promise<void> {
    let batch = fetched
    let lastYield = performance.now()
    try {
      if (sourceCount < this.#sources.chain.all.length) {
        batch = await this.#extend(batch, batch.from, this.#sourcesAfter(sourceCount), head)
      }
      for (let at = 0; at < batch.blocks.length; at++) {
        const rest = await this.#runBlock(batch, batch.blocks[at] as BlockData, head)
        if (rest !== batch) [batch, at] = [rest, 0]
        if (performance.now() - lastYield < YIELD_EVERY_MS) continue
        if (this.#parts.store.pendingWrites > MAX_PENDING_WRITES) await this.#commit(false)
        await this.#parts.bridge.yieldToEventLoop()
        this.#parts.bridge.throwIfStopping()
        lastYield = performance.now()
      }
    } catch (error) {
      if (error instanceof WholeBlockNeeded) this.#parts.fetcher.wantsWholeBlocks = true
      this.#parts.store.discardBlock()
      await this.#commit(true)
      this.reload()
      throw error
    }
    await this.#commit(batch.to === head.number)
  }

  /** Forgets the sources that the store no longer has. */
  reload(): void {
    this.#sources = new Sources(this.#parts.definitions, this.#parts.store)
  }

  /** Gives the batch to go on with. If that is a new one, it starts with this block. */
  async #runBlock(batch: Batch, data: BlockData, head: Block): Promise<Batch> {
    const { store, bridge, log, timeoutMs } = this.#parts
    const sources = this.#sources
    const block = blockOf(data.header)
    const run = new BlockRun({ store, bridge, log, timeoutMs, sources, block, answers: new Map() })
    let rest = batch
    let count = sources.chain.all.length
    store.beginBlock(block)
    run.run(tasksOf(data, sources.chain))
    while (count < sources.chain.all.length) {
      const created = this.#sourcesAfter(count)
      count = sources.chain.all.length
      rest = await this.#extend(rest, block.number, created, head)
      run.run(tasksOf(rest.blocks[0] as BlockData, created))
    }
    this.#runFiles(run, block.number === rest.to)
    for (const error of run.skipped) {
      store.addError(error)
      log('warn', `Skipped a handler: ${error.message}`)
    }
    store.endBlock()
    this.#uncommitted = block
    return rest
  }

  /** A file is tried in the block that names it, and again at a batch's end once IPFS has more. */
  #runFiles(run: BlockRun, isLast: boolean): void {
    const { arrivals } = this.#parts.bridge
    const tryAll = isLast && arrivals !== this.#seenArrivals
    if (tryAll) this.#seenArrivals = arrivals
    run.runFiles((file) => {
      const isNew = !this.#triedFiles.has(file)
      this.#triedFiles.add(file)
      return isNew || tryAll
    })
  }

  #sourcesAfter(count: number): SourceSet {
    return new SourceSet(this.#sources.chain.all.slice(count))
  }

  async #extend(batch: Batch, from: number, sources: SourceSet, head: Block): Promise<Batch> {
    const extra = await this.#parts.fetcher.fetch(sources, { from, to: batch.to }, head)
    return mergeBatches(batch, extra)
  }

  async #commit(isLast: boolean): Promise<void> {
    const { committer } = this.#parts
    const block = this.#uncommitted
    this.#uncommitted = undefined
    if (block) await committer.commit(block, isLast)
    if (isLast) await committer.written
  }
}
