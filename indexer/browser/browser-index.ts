// The index of one tab: which store it starts from, and when it asks the node.
import { utf8Text } from '../core/bytes.ts'
import type { Rpc } from '../core/chain/rpc.ts'
import type { RpcHeader } from '../core/chain/types.ts'
import { SnapshotError, type SnapshotInfo } from '../core/snapshot/info.ts'
import { readSubgraphFile } from '../core/snapshot/subgraph-files.ts'
import { type Block, StoreError } from '../core/store/types.ts'
import { impatientRpc } from '../core/sync/local-index.ts'
import { OtherChain } from '../core/sync/reorg.ts'
import { autosave } from './autosave.ts'
import { downloadInfo, downloadStore } from './download.ts'
import type { IndexProgress, IndexSettings, Question } from './messages.ts'
import { type OpenStore, openStore, type StoreFile } from './open-store.ts'
import { prefersSnapshot } from './prefer-snapshot.ts'
import { dropSavedStore, loadSavedStore, readSavedFile, type SavedStore } from './saved-store.ts'
import { loadSqlite, type OpenDatabase } from './sqlite.ts'
import { FetchTransport } from './transport.ts'

/** How old the last look at the chain may be, for a query at the head and for any other. */
const MAX_AGE_MS = { atHead: 150, other: 5 * 60_000 }
/** A tab that has slept this long may find a newer snapshot quicker than catching up. */
const LONG_SLEEP_MS = 3_600_000
/** After a look this long, the head that it set out for is no longer the head. */
const LONG_ROUND_MS = 10_000
/** A snapshot that was of no use is not downloaded again for this long. */
const REFUSAL_MS = 10 * 60_000

/** One look at the chain. */
interface Round {
  /** The store holds only blocks of the chain, though it may be far behind. */
  readonly checked: Promise<void>
  readonly done: Promise<void>
}

const isUnusable = (error: unknown): error is Error =>
  error instanceof OtherChain || error instanceof StoreError

/** It has no timer, so a page that asks nothing costs the node nothing. */
export class BrowserIndex {
  readonly #settings: IndexSettings
  readonly #report: (progress: IndexProgress) => void
  readonly #rpc: Rpc
  #sqlite: Promise<OpenDatabase> | undefined
  #store: OpenStore | undefined
  #round: Round | undefined
  #caughtUpAt = 0
  #refusal: { info: string; error: SnapshotError; at: number } | undefined
  #saveSoon = (): void => {}
  #onBatch = (_indexed: Block, _chainHead: Block): void => {}

  constructor(settings: IndexSettings, report: (progress: IndexProgress) => void) {
    this.#settings = settings
    this.#report = report
    this.#rpc = impatientRpc(new FetchTransport(settings.rpcUrls))
  }

  async answer(question: Question): Promise<string> {
    const atHead = question.kind === 'query' && question.atHead
    if (Date.now() - this.#caughtUpAt > MAX_AGE_MS[atHead ? 'atHead' : 'other']) {
      this.#round ??= this.#startRound(question)
      await (atHead ? this.#round.done : this.#round.checked)
    }
    const store = this.#store
    if (!store) throw new Error('The index is being replaced.')
    try {
      if (question.kind === 'file') return utf8Text(readSubgraphFile(store.database, question.cid))
      return await store.index.query(question)
    } catch (error) {
      if (isUnusable(error)) await this.#discard(error)
      throw error
    } finally {
      // A query may have built an index, which the next visit then need not.
      this.#saveSoon()
    }
  }

  #startRound(question: Question): Round {
    const firstBatch = new Promise<void>((resolve) => {
      let from: number | undefined
      this.#onBatch = ({ number, timestamp }, chainHead) => {
        from ??= number
        const share = Math.max(0, (number - from) / (chainHead.number - from))
        this.#report({ phase: 'catching-up', share, timestamp })
        this.#saveSoon()
        resolve()
      }
    })
    const done = this.#catchUp(question).finally(() => {
      this.#round = undefined
    })
    const checked = Promise.race([firstBatch, done])
    // Either may be left with nobody waiting for it.
    checked.catch(() => {})
    return { checked, done }
  }

  async #catchUp(question: Question, mayUseSaved = true): Promise<void> {
    let latest: Promise<RpcHeader | null> | undefined
    if (!this.#store) {
      // Started first, since it takes longest.
      void this.#loadSqlite()
      const saved = mayUseSaved ? await loadSavedStore(this.#settings) : undefined
      // The node answers while the store opens.
      if (saved) latest = this.#rpc.header('latest')
      latest?.catch(() => {})
      if (!(await this.#startFrom(saved))) latest = undefined
    } else if (Date.now() - this.#caughtUpAt > LONG_SLEEP_MS) {
      await this.#adoptIfQuicker(this.#store, downloadInfo(this.#settings))
    }
    const store = this.#store as OpenStore
    try {
      const startedAt = Date.now()
      const caughtUp = store.index.catchUp(await latest)
      // A store's first query is several times slower than its second, so it runs while the node answers.
      if (this.#caughtUpAt === 0 && question.kind === 'query')
        setTimeout(() => store.index.query(question).catch(() => {}))
      await caughtUp
      if (Date.now() - startedAt > LONG_ROUND_MS) await store.index.catchUp()
    } catch (error) {
      if (!isUnusable(error)) throw error
      const refusal = await this.#discard(error)
      if (refusal) throw refusal
      return this.#catchUp(question, false)
    }
    this.#caughtUpAt = Date.now()
    this.#report({ phase: 'current' })
  }

  /** Opens the saved store, the snapshot, or one and then the other. True if it is on the saved one. */
  async #startFrom(saved: SavedStore | undefined): Promise<boolean> {
    const published = downloadInfo(this.#settings)
    published.catch(() => {})
    const store = saved && (await this.#openSaved(saved))
    if (store) await this.#adoptIfQuicker(store, published)
    else await this.#openSnapshot(await published)
    return this.#store === store
  }

  async #openSaved(saved: SavedStore): Promise<OpenStore | undefined> {
    const { deployment, parsed } = saved
    const subgraph = parsed?.script === location.href ? parsed.subgraph : undefined
    try {
      return await this.#open({ bytes: await readSavedFile(saved), deployment, subgraph })
    } catch {
      return undefined
    }
  }

  /** A store in hand is better than a snapshot that is missing or damaged. */
  async #adoptIfQuicker(store: OpenStore, published: Promise<SnapshotInfo>): Promise<void> {
    await published
      .then((info) => (prefersSnapshot(store.position(), info) ? this.#openSnapshot(info) : null))
      .catch(() => {})
  }

  async #openSnapshot(snapshot: SnapshotInfo): Promise<void> {
    const refusal = this.#refusal
    if (refusal?.info === JSON.stringify(snapshot) && Date.now() - refusal.at < REFUSAL_MS)
      throw refusal.error
    try {
      const bytes = await downloadStore(this.#settings, snapshot, (share) =>
        this.#report({ phase: 'downloading', share }),
      )
      await this.#open({ bytes, deployment: snapshot.deployment, snapshot })
    } catch (error) {
      if (error instanceof SnapshotError) this.#refuse(snapshot, error)
      throw error
    }
  }

  async #open(file: StoreFile): Promise<OpenStore> {
    const store = await openStore(await this.#loadSqlite(), file, {
      rpc: this.#rpc,
      onProgress: (indexed, chainHead) => this.#onBatch(indexed, chainHead),
    })
    this.#close()
    this.#store = store
    this.#saveSoon = autosave(store, this.#settings)
    return store
  }

  #loadSqlite(): Promise<OpenDatabase> {
    if (!this.#sqlite) {
      this.#sqlite = loadSqlite()
      this.#sqlite.catch(() => {
        this.#sqlite = undefined
      })
    }
    return this.#sqlite
  }

  /** Gives an error if the store came from the snapshot, which leaves nothing to fall back on. */
  async #discard(cause: Error): Promise<SnapshotError | undefined> {
    const snapshot = this.#store?.snapshot
    this.#close()
    await dropSavedStore(this.#settings)
    const fault = cause instanceof OtherChain ? 'does not match the chain' : 'is damaged'
    return (
      snapshot && this.#refuse(snapshot, new SnapshotError(`The snapshot ${fault}.`, { cause }))
    )
  }

  #refuse(snapshot: SnapshotInfo, error: SnapshotError): SnapshotError {
    this.#refusal = { info: JSON.stringify(snapshot), error, at: Date.now() }
    return error
  }

  #close(): void {
    this.#store?.index.close()
    this.#store = undefined
    this.#caughtUpAt = 0
  }
}
