import { EventEmitter, once } from 'node:events'
import type { Services } from '../core/adapters.ts'
import type { Subgraph } from '../core/manifest/types.ts'
import type { StoreReader } from '../core/store/reader.ts'
import { type Block, type IndexingError, originOf, StoreError } from '../core/store/types.ts'
import type { Progress } from '../core/sync/loop.ts'
import { lastBlockOf, storeDefinitionOf } from '../core/sync/store-definition.ts'
import type { Log, SubgraphError } from '../core/types.ts'
import { FileStoreReader, removeStore } from './adapters/database.ts'
import type { Chain } from './chain.ts'
import type { Report, WorkerSettings } from './sync-messages.ts'
import { SyncThread } from './sync-thread.ts'
import type { SubgraphStatus } from './types.ts'

const NO_PROGRESS: Progress = { ticket: -1, latestBlock: null, isCaughtUp: false, fatalError: null }
const MAX_LISTED_ERRORS = 1000
const RESTART_DELAY_MS = 2000
const MAX_DOUBLINGS = 8

/** One subgraph version: its worker, its store's reader and its status. */
export class Deployment {
  readonly subgraph: Subgraph
  readonly chain: Chain
  readonly storePath: string
  /** Absent while a damaged index is being replaced. */
  reader: StoreReader | undefined
  readonly #settings: WorkerSettings
  readonly #services: Services
  readonly #log: Log
  readonly #changes = new EventEmitter().setMaxListeners(0)
  #running: { thread: SyncThread; unsubscribe(): void } | undefined
  /** Starting, stopping and rebuilding take turns. */
  #turn: Promise<unknown> = Promise.resolve()
  #progress = NO_PROGRESS
  #ticket = 0
  #crashes = 0
  #isSynced = false
  #isPaused = false
  #isClosed = false

  constructor(settings: WorkerSettings, chain: Chain, services: Services, log: Log) {
    this.subgraph = settings.subgraph
    this.storePath = settings.storePath
    this.chain = chain
    this.#settings = settings
    this.#services = services
    this.#log = log
  }

  /** Resolves once the store can be queried. */
  resume(): Promise<void> {
    this.#isPaused = false
    return this.#inTurn(() => this.#start())
  }

  /** Stops indexing. Queries are still answered. */
  pause(): Promise<void> {
    this.#isPaused = true
    return this.#inTurn(() => this.#stop())
  }

  close(): Promise<void> {
    this.#isClosed = true
    this.#changes.emit('change')
    return this.#inTurn(() => this.#release())
  }

  announceFile(): void {
    this.#running?.thread.announceFile()
  }

  /** Replaces the index if that error shows it to be damaged. */
  noticeError(error: unknown): void {
    if (error instanceof StoreError && error.reason === 'damaged') this.#rebuild()
  }

  status(): SubgraphStatus {
    const { fatalError } = this.#progress
    const stored = this.#readStored()
    const head = this.chain.watcher.head
    const pointer = (block?: SubgraphStatus['latestBlock']): SubgraphStatus['latestBlock'] =>
      block ? { number: block.number, hash: block.hash } : null
    const nonFatalErrors = (stored?.errors ?? [])
      .filter(({ fatal }) => !fatal)
      .slice(0, MAX_LISTED_ERRORS)
      .map(({ message, handler = null, block }): SubgraphError => {
        return { message, handler, block, deterministic: true }
      })
    const latestBlock = pointer(stored?.head)
    const isHeadStale = this.#isSynced && (latestBlock?.number ?? 0) > (head?.number ?? -1)
    return {
      deployment: this.subgraph.deployment,
      network: this.subgraph.network,
      health: fatalError ? 'failed' : nonFatalErrors.length > 0 ? 'unhealthy' : 'healthy',
      synced: this.#isSynced,
      paused: this.#isPaused,
      latestBlock,
      chainHeadBlock: isHeadStale ? latestBlock : pointer(head),
      earliestBlock: stored?.earliest ?? originOf(storeDefinitionOf(this.subgraph)),
      fatalError,
      nonFatalErrors,
    }
  }

  /** The worker looks at the chain first, so a block that a reorg has replaced does not count. */
  async waitForBlock(block: number): Promise<void> {
    const ticket = this.#check()
    for (;;) {
      const { latestBlock, fatalError, ticket: seen } = this.#progress
      const isCurrent = seen >= ticket || this.#isPaused
      if (isCurrent && (latestBlock?.number ?? -1) >= block) return
      if (isCurrent && fatalError) throw new Error(`The subgraph failed: ${fatalError.message}`)
      if (block > lastBlockOf(this.subgraph.manifest)) {
        throw new Error(`The subgraph ends before block ${block}`)
      }
      if (this.#isClosed) throw new Error(`The subgraph was closed before block ${block}`)
      await once(this.#changes, 'change')
    }
  }

  #readStored(): { head: Block | null; errors: IndexingError[]; earliest: number } | undefined {
    const { reader } = this
    try {
      return (
        reader && { head: reader.head(), errors: reader.errors(), earliest: reader.earliestBlock() }
      )
    } catch (error) {
      this.noticeError(error)
      return undefined
    }
  }

  #check(): number {
    this.#ticket++
    this.#running?.thread.check(this.#ticket)
    return this.#ticket
  }

  /** The worker's last look met a backend that was behind, and no new block may come to wake it. */
  #hasStoppedShort(): boolean {
    const { ticket, isCaughtUp, seenHead = -1 } = this.#progress
    const head = this.chain.watcher.head?.number ?? -1
    return isCaughtUp && ticket === this.#ticket && seenHead < head
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(work)
    this.#turn = done.catch(() => {})
    return done
  }

  async #start(): Promise<void> {
    if (this.#running || this.#isClosed) return
    let isOpen = false
    const outcome = await new Promise<'opened' | 'damaged' | Error>((settle) => {
      const onReport = (report: Report): void => {
        if (report.kind === 'log') this.#log(report.level, report.message)
        else if (report.kind === 'progress') this.#update(report.progress)
        else if (isOpen) this.#rebuild()
        else {
          isOpen = report.kind === 'opened'
          settle(report.kind)
        }
      }
      const onCrash = (error: Error): void => (isOpen ? this.#crash(error) : settle(error))
      const thread = new SyncThread(this.#settings, this.#services, onReport, onCrash)
      const unsubscribe = this.chain.watcher.subscribe((isNew) => {
        if (isNew || this.#hasStoppedShort()) this.#check()
      })
      this.#running = { thread, unsubscribe }
      this.#check()
    })
    if (outcome === 'damaged') return this.#replaceIndex()
    if (outcome === 'opened') this.reader ??= new FileStoreReader(this.storePath)
    else {
      await this.#stop()
      throw outcome
    }
  }

  async #stop(): Promise<void> {
    const running = this.#running
    this.#running = undefined
    running?.unsubscribe()
    await running?.thread.stop()
  }

  async #release(): Promise<void> {
    await this.#stop()
    this.reader?.close()
    this.reader = undefined
  }

  #rebuild(): void {
    const damaged = this.reader
    this.#inTurn(async () => {
      // Several queries may have met the same damage.
      if (this.reader === damaged && !this.#isClosed) await this.#replaceIndex()
    }).catch((error: Error) => this.#crash(error))
  }

  async #replaceIndex(): Promise<void> {
    this.#log('warn', 'The index is damaged. Rebuilding it from the chain.')
    await this.#release()
    removeStore(this.storePath)
    this.#isSynced = false
    this.#isPaused = false
    this.#progress = NO_PROGRESS
    await this.#start()
  }

  #update(progress: Progress): void {
    if (progress.isCaughtUp && !this.#isSynced) {
      this.#isSynced = true
      this.#log('info', `Synced at block ${progress.latestBlock?.number ?? 0}.`)
    }
    this.#progress = progress
    this.#changes.emit('change')
  }

  #crash({ message }: Error): void {
    this.#log('error', `Stopped: ${message}`)
    const fatalError = { message, handler: null, block: null, deterministic: false }
    const ticket = Number.POSITIVE_INFINITY
    this.#update({ ...this.#progress, ticket, isCaughtUp: false, fatalError })
    // The cause, such as a full disk, may pass.
    const restart = async (): Promise<void> => {
      await this.#stop()
      if (!this.#isPaused) await this.#start()
    }
    const delay = RESTART_DELAY_MS * 2 ** Math.min(this.#crashes++, MAX_DOUBLINGS)
    setTimeout(() => this.#inTurn(restart).catch((error) => this.#crash(error)), delay).unref()
  }
}
