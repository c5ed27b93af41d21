// The page's end of the index. Everything else in this folder runs in the worker.
import {
  type FailureKind,
  type FromWorker,
  type IndexProgress,
  type IndexSettings,
  type Question,
  SAVED_DATABASE,
  type ToWorker,
} from './messages.ts'

/** If so, its files are probably in the cache and it will download little. */
export async function hasRunHere(): Promise<boolean> {
  try {
    return (await indexedDB.databases()).some(({ name }) => name === SAVED_DATABASE)
  } catch {
    return false
  }
}

export class IndexFailure extends Error {
  override name = 'IndexFailure'
  readonly kind: FailureKind

  constructor(kind: FailureKind, message: string) {
    super(message)
    this.kind = kind
  }
}

interface Waiting {
  resolve(text: string): void
  reject(failure: IndexFailure): void
}

/** Starts the worker at the first question, and again after it has failed to load. */
export class IndexClient {
  readonly #settings: IndexSettings
  readonly #onProgress: (progress: IndexProgress) => void
  readonly #waiting = new Map<number, Waiting>()
  #worker: Worker | undefined
  #lastId = 0

  constructor(settings: IndexSettings, onProgress: (progress: IndexProgress) => void) {
    this.#settings = settings
    this.#onProgress = onProgress
  }

  /** The answer to a query is JSON text, as Graph Node would send it. */
  ask(question: Question): Promise<string> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId
      this.#worker ??= this.#start()
      this.#worker.postMessage({ id, question } satisfies ToWorker)
      this.#waiting.set(id, { resolve, reject })
    })
  }

  #start(): Worker {
    const worker = new Worker(new URL('./index-worker.ts', import.meta.url))
    worker.addEventListener('message', ({ data }) => this.#receive(data))
    worker.addEventListener('error', (event) => {
      event.preventDefault()
      worker.terminate()
      this.#worker = undefined
      const message = event.message || 'The index could not be loaded.'
      for (const id of this.#waiting.keys()) this.#receive({ id, failure: 'outage', message })
    })
    worker.postMessage({ settings: this.#settings } satisfies ToWorker)
    return worker
  }

  #receive(message: FromWorker): void {
    if ('progress' in message) {
      this.#onProgress(message.progress)
      return
    }
    const waiting = this.#waiting.get(message.id)
    this.#waiting.delete(message.id)
    if ('text' in message) waiting?.resolve(message.text)
    else waiting?.reject(new IndexFailure(message.failure, message.message))
  }
}
