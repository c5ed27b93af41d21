import type { HttpAnswer, RequestLimits, Transport } from '../core/adapters.ts'
import { RpcError, timeoutError } from '../core/chain/rpc-error.ts'
import { readBody } from './read-body.ts'

/** A page is waiting, so later attempts get less time than the core would give them. */
const MAX_SILENCE_MS = 15_000

/** Posts to one of several URLs of a chain, and moves on to the next when that one fails. */
export class FetchTransport implements Transport {
  readonly #urls: readonly string[]
  readonly #closed = new AbortController()
  #preferred = 0

  constructor(urls: readonly string[]) {
    this.#urls = urls
  }

  async post(body: string, limits: RequestLimits): Promise<HttpAnswer> {
    const at = this.#preferred
    let isWell = false
    try {
      const answer = await this.#postTo(this.#urls[at] as string, body, limits)
      // The other two refuse this request, and not every request.
      isWell = [200, 400, 413].includes(answer.status)
      return answer
    } finally {
      if (!isWell) this.#preferred = (at + 1) % this.#urls.length
    }
  }

  close(): void {
    this.#closed.abort()
  }

  async #postTo(url: string, body: string, limits: RequestLimits): Promise<HttpAnswer> {
    const silenceMs = Math.min(limits.timeoutMs, MAX_SILENCE_MS)
    const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body }
    try {
      const { response, bytes } = await readBody(url, init, {
        silenceMs,
        signal: this.#closed.signal,
        onBytes(count) {
          if (count > limits.maxBytes) throw new RpcError('too-large', 'the answer is too large')
        },
      })
      const retryAfter = response.headers.get('retry-after') ?? undefined
      return { status: response.status, retryAfter, text: new TextDecoder().decode(bytes) }
    } catch (error) {
      if (error instanceof RpcError) throw error
      if (error instanceof TypeError) throw new RpcError('unreachable', 'the connection failed')
      throw timeoutError(silenceMs)
    }
  }
}
