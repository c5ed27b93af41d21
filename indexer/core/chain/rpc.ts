import type { HttpAnswer, Transport } from '../adapters.ts'
import { sleep } from '../sleep.ts'
import { ChainMoved } from './moved.ts'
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
const MAX_ATTEMPTS_AT_MISSING = ATTEMPTS_BEFORE_WARNING - 1
const BEHIND = new RpcError('refused', 'the block is past its head')

function parseAnswer({ status, retryAfter, text }: HttpAnswer): unknown {
  const reason = `HTTP status ${status}`
  if (status === 429) {
    throw new RpcError('throttled', reason, {
      retryAfterMs: Number(retryAfter) * 1000 || undefined,
    })
  }
  let answer: Answer | undefined
  try {
    // Providers send JSON-RPC errors under many statuses.
    answer = JSON.parse(text)
  } catch {
    if (status !== 413)
      throw new RpcError('broken', status === 200 ? 'the answer is not whole JSON' : reason)
  }
  if (status !== 413) return answer
  throw new RpcError('too-large', (answer?.error && errorOf(answer)?.message) || reason)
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

function resultOf(answer: Answer | undefined): unknown {
  const error = errorOf(answer)
  if (error) throw error
  return answer?.result
}

/** Some nodes give a receipt with a zero hash before its block is sealed. */
const isMissing = (answer: unknown): boolean =>
  answer === null || /^0x0+$/.test((answer as { blockHash?: string }).blockHash ?? '')

export const blockRequest = (number: number | 'latest', withTransactions = false): RpcRequest => [
  'eth_getBlockByNumber',
  number === 'latest' ? number : quantity(number),
  withTransactions,
]

const envelope = ([method, ...params]: RpcRequest, id: number): object => ({
  jsonrpc: '2.0',
  id,
  method,
  params,
})

export interface RpcOptions {
  /** How long the first attempt at a request waits. Later attempts wait longer. */
  readonly timeoutMs?: number
  /** Whether a request that has failed so rejects. By default none does. `attempt` counts from 0. */
  givesUp?(error: RpcError, attempt: number): boolean
}

/** A JSON-RPC client that outlasts a node's failures and learns how large a batch it takes. */
export class Rpc {
  readonly #transport: Transport
  readonly #options: RpcOptions
  readonly #warn: (message: string) => void
  readonly #stop = new AbortController()
  #batchSize = MAX_BATCH

  constructor(transport: Transport, warn: (message: string) => void, options: RpcOptions = {}) {
    this.#transport = transport
    this.#options = options
    this.#warn = warn
  }

  /** One attempt. Throws an `RpcError`. */
  async send<T>(request: RpcRequest, attempt = 0, maxBytes = MAX_ANSWER_BYTES): Promise<T> {
    return resultOf((await this.#post(envelope(request, 1), attempt, maxBytes)) as Answer) as T
  }

  /** Like `send`, but fails unless the node has that block. A load balancer keeps a batch together. */
  async sendToNodeWith<T>(
    block: number,
    request: RpcRequest,
    attempt: number,
    maxBytes = MAX_ANSWER_BYTES,
  ): Promise<T> {
    const reply = await this.#post([blockRequest(block), request].map(envelope), attempt, maxBytes)
    if (!Array.isArray(reply)) {
      const error = errorOf(reply as Answer)
      if (error?.failure === 'throttled') throw error
      // Some nodes take no batches.
      return this.send(request, attempt, maxBytes)
    }
    const [header, result] = [0, 1].map((id) => resultOf(reply.find((answer) => answer?.id === id)))
    if (!header) throw BEHIND
    return result as T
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

  /**
   * Like `each`, for blocks and receipts that the chain should have. One URL may be many nodes, of
   * which some lag, so what is missing is asked for again. Throws `ChainMoved` if it stays missing.
   */
  async eachKnown<T>(
    requests: readonly RpcRequest[],
    take: (answer: T, at: number) => void,
  ): Promise<void> {
    let wanted = [...requests.entries()]
    for (let attempt = 0; ; attempt++) {
      const asked = wanted
      wanted = []
      await this.each<T>(
        asked.map(([, request]) => request),
        (answer, place) => {
          const entry = asked[place] as [number, RpcRequest]
          if (isMissing(answer)) wanted.push(entry)
          else take(answer, entry[0])
        },
      )
      if (wanted.length === 0) return
      if (attempt === MAX_ATTEMPTS_AT_MISSING) throw new ChainMoved()
      await this.backOff('', BEHIND, attempt)
    }
  }

  /** `null` if the node has no such block. */
  header(number: number | 'latest'): Promise<RpcHeader | null> {
    return this.request(blockRequest(number))
  }

  /** Throws `ChainMoved` if the chain has no such block. */
  async knownHeader(number: number): Promise<RpcHeader> {
    const headers: RpcHeader[] = []
    await this.eachKnown<RpcHeader>([blockRequest(number)], (header) => headers.push(header))
    return headers[0] as RpcHeader
  }

  async backOff(method: string, error: RpcError, attempt: number): Promise<void> {
    if (this.#options.givesUp?.(error, attempt)) throw error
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
    const timeoutMs =
      (this.#options.timeoutMs ?? TIMEOUT_MS) * Math.min(2 ** attempt, MAX_TIMEOUT_FACTOR)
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
