import { once } from 'node:events'
import type { Worker } from 'node:worker_threads'
import type { Committer } from '../../core/adapters.ts'
import type { Write } from '../../core/store/database.ts'
import { type Block, StoreError } from '../../core/store/types.ts'
import type { StoreWriter } from '../../core/store/writer.ts'
import { spawnWorker } from '../spawn-worker.ts'
import type { Receipt } from './commit.worker.ts'

/** Fewer writes than this are done sooner than a thread starts. */
const LARGE_COMMIT = 1000

/** A large commit is written by another thread while the next blocks run. */
export class ThreadCommitter implements Committer {
  readonly #store: StoreWriter
  readonly #path: string
  #thread: Worker | undefined
  /** Stays rejected once a commit has failed, so that none is written over the gap. */
  #written: Promise<void> = Promise.resolve()
  #unwrittenHead: Block | undefined

  constructor(store: StoreWriter, path: string) {
    this.#store = store
    this.#path = path
  }

  head(): Block | null {
    return this.#unwrittenHead ?? this.#store.head()
  }

  get written(): Promise<void> {
    return this.#written
  }

  async commit(head: Block, isLast: boolean): Promise<void> {
    await this.#written
    const isHandedOver = !isLast && this.#store.pendingWrites >= LARGE_COMMIT
    if (!isHandedOver) return this.#store.commit(head)
    this.#unwrittenHead = head
    this.#written = this.#writeInThread(this.#store.takeCommit(head))
    // The next commit awaits it, or `settle` does.
    this.#written.catch(() => {})
  }

  async settle(): Promise<void> {
    try {
      await this.#written
    } finally {
      const thread = this.#thread
      this.#thread = undefined
      thread?.postMessage(null)
      if (thread && thread.threadId !== -1) await once(thread, 'exit')
    }
  }

  async #writeInThread(writes: Write[]): Promise<void> {
    this.#thread ??= spawnWorker('commit', import.meta.url, { workerData: this.#path })
    this.#thread.postMessage(writes)
    const [failure] = (await once(this.#thread, 'message')) as [Receipt]
    if (failure?.isDamage) throw new StoreError('damaged', failure.message)
    if (failure) throw new Error(failure.message)
    this.#unwrittenHead = undefined
  }
}
