import type { HttpAnswer, Transport } from '../adapters.ts'
import { sleep } from '../sleep.ts'
import { RpcError } from './rpc-error.ts'
import { quantity, type RpcHeader } from './types.ts'

export type RpcRequest = readonly [method: string, ...parameters: unknown[]]

interface Answer {
  id?: number
  result?: unknown
  error?: { code?: number; message?: string; data?: unknown } | string | null
}

const TIMEOUT_MS = 10_000
const MAX_TIMEOUT_FACTOR = 16
const MAX_ANSWER_BYTES = 400 * 2 ** 20
const MAX_BATCH = 100
const PARALLEL_BATCHES = 3
const MAX_DELAY_MS = 10_000
/** Single failures are everyday. The user hears of a request that has failed this often. */
const ATTEMPTS_BEFORE_WARNING = 6

function parseAnswer({ status, retryAfter, text }: HttpAnswer): unknown {
  const reason = `HTTP status ${status}`
  if (status === 429) {
    throw new RpcError('throttled', reason, {
      retryAfterMs: Number(retryAfter) * 1000 || undefined,
    })
  }
  if (status === 413) throw new RpcError('too-large', reason)
  try {
    // Providers send JSON-RPC errors under many statuses.
    return JSON.parse(text)
  } catch {
    throw new RpcError('broken', status === 200 ? 'the answer is not whole JSON' : reason)
  }
}

function errorOf(answer: Answer | null | undefined): RpcError | undefined {
  if (!answer?.error) {
    return answer?.result === undefined ? new RpcError('broken', 'the answer is empty') : undefined
  }
  const error = typeof answer.error === 'string' ? { message: answer.error } : answer.error
  const message = String(error.message)
  if (
    error.code === 429 ||
    /rate.?limit|too many requests|per second|request rate/i.test(message)
  ) {
    return new RpcError('throttled', message, error)
  }
  return new RpcError('refused', message, error)
}

const envelope = ([method, ...params]: RpcRequest, id: number): object => ({
  jsonrpc: '2.0',
  id,
  method,
  params,
})

/** A JSON-RPC client that outlasts a node's failures and learns how large a batch it takes. */
export class Rpc {
  readonly #transport: Transport
  readonly #timeoutMs: number
  readonly #warn: (message: string) => void
  readonly #stop = new AbortController()
  #batchSize = MAX_BATCH

  /** `timeoutMs` is how long the first attempt at a request waits. Later attempts wait longer. */
  constructor(transport: Transport, warn: (message: string) => void, timeoutMs = TIMEOUT_MS) {
    this.#transport = transport
    this.#timeoutMs = timeoutMs
    this.#warn = warn
  }

  /** One attempt. Throws an `RpcError`. */
  async send<T>(request: RpcRequest, attempt = 0, maxBytes = MAX_ANSWER_BYTES): Promise<T> {
    const answer = (await this.#post(envelope(request, 1), attempt, maxBytes)) as Answer
    const error = errorOf(answer)
    if (error) throw error
    return answer.result as T
  }

  /** Tries until there is an answer, or an error that `isFinal`. */
  async request<T>(
    request: RpcRequest,
    isFinal: (error: RpcError, attempt: number) => boolean = () => false,
  ): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.send<T>(request, attempt)
      } catch (error) {
        if (!(error instanceof RpcError) || isFinal(error, attempt)) throw error
        await this.backOff(request[0], error, attempt)
      }
    }
  }

  /** Gives each request's answer to `take`, in any order, so that none need be kept whole. */
  async each<T>(
    requests: readonly RpcRequest[],
    take: (answer: T, at: number) => void,
  ): Promise<void> {
    const queue = [...requests.entries()]
    const drain = async (): Promise<void> => {
      for (let attempt = 0; queue.length > 0; ) {
        const batch = queue.splice(0, Math.floor(this.#batchSize))
        const answers = await this.#sendBatch(
          batch.map(([, request]) => request),
          attempt,
        )
        let failure: [method: string, error: RpcError] | undefined
        for (const [place, [at, request]] of batch.entries()) {
          const answer = answers[place]
          if (answer instanceof RpcError) {
            queue.push([at, request])
            failure = [request[0], answer]
          } else take(answer as T, at)
        }
        if (failure) await this.backOff(...failure, attempt++)
        else attempt = 0
      }
    }
    try {
      await Promise.all(Array.from({ length: PARALLEL_BATCHES }, drain))
    } finally {
      queue.length = 0
    }
  }

  /** `null` if the node has no such block. */
  header(number: number | 'latest'): Promise<RpcHeader | null> {
    return this.request([
      'eth_getBlockByNumber',
      number === 'latest' ? number : quantity(number),
      false,
    ])
  }

  async backOff(method: string, error: RpcError, attempt: number): Promise<void> {
    if (attempt + 1 === ATTEMPTS_BEFORE_WARNING) {
      this.#warn(`The node keeps failing ${method} (${error.message}). Still trying.`)
    }
    const base = error.failure === 'throttled' ? 250 : 20
    const delay = error.detail.retryAfterMs ?? base * 2 ** attempt * (0.5 + Math.random())
    await sleep(Math.min(delay, MAX_DELAY_MS), this.#stop.signal)
    this.#stop.signal.throwIfAborted()
  }

  /** Whatever is under way rejects. */
  close(): void {
    this.#stop.abort()
    this.#transport.close()
  }

  async #post(body: unknown, attempt: number, maxBytes: number): Promise<unknown> {
    this.#stop.signal.throwIfAborted()
    const timeoutMs = this.#timeoutMs * Math.min(2 ** attempt, MAX_TIMEOUT_FACTOR)
    return parseAnswer(await this.#transport.post(JSON.stringify(body), { timeoutMs, maxBytes }))
  }

  /** A result or an `RpcError` for each request. */
  async #sendBatch(requests: readonly RpcRequest[], attempt: number): Promise<unknown[]> {
    let results: unknown[]
    try {
      const body = requests.map(envelope)
      const reply = await this.#post(body.length === 1 ? body[0] : body, attempt, MAX_ANSWER_BYTES)
      const answers = [reply].flat() as (Answer | null)[]
      const byId = new Map(answers.map((answer) => [answer?.id, answer]))
      const general = answers.find((answer) => answer?.error)
      results = requests.map((_, id) => errorOf(byId.get(id) ?? general) ?? byId.get(id)?.result)
    } catch (error) {
      if (!(error instanceof RpcError)) throw error
      results = requests.map(() => error)
    }
    const failed = results.find((result) => result instanceof RpcError)
    if (!failed) this.#batchSize = Math.min(MAX_BATCH, this.#batchSize * 1.1)
    else if (requests.length > 1 && failed.failure !== 'unreachable') {
      this.#batchSize = Math.max(1, Math.min(this.#batchSize, requests.length / 2))
    }
    return results
  }
}
