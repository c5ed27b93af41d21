import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import type { Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'

/**
 * - `unreachable`: nothing is listening, so asking for less cannot help.
 * - `throttled`: the provider wants fewer requests.
 * - `too-large`: the provider, or this client, wants a smaller one.
 * - `broken`: no whole answer came.
 * - `refused`: the node answered with an error.
 */
export type Failure = 'unreachable' | 'throttled' | 'too-large' | 'broken' | 'refused'

export class RpcError extends Error {
  override name = 'RpcError'
  readonly failure: Failure
  readonly detail: { code?: number; data?: unknown; retryAfterMs?: number }

  constructor(failure: Failure, message: string, detail: RpcError['detail'] = {}) {
    super(message)
    this.failure = failure
    this.detail = detail
  }
}

export interface Limits {
  /** How long the node may stay silent. */
  readonly timeoutMs: number
  readonly maxBytes: number
}

export const isLoopback = (url: string): boolean =>
  /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname)

async function readAnswer(response: IncomingMessage, maxBytes: number): Promise<string> {
  let stream: Readable = response
  if (response.headers['content-encoding'] === 'gzip') {
    stream = response.pipe(createGunzip())
    response.on('error', (error) => stream.destroy(error))
  }
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    size += chunk.length
    if (size > maxBytes) throw new RpcError('too-large', 'the answer is too large')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

function interpret({ statusCode = 0, headers }: IncomingMessage, text: string): unknown {
  const status = `HTTP status ${statusCode}`
  if (statusCode === 429) {
    const retryAfterMs = Number(headers['retry-after']) * 1000 || undefined
    throw new RpcError('throttled', status, { retryAfterMs })
  }
  if (statusCode === 413) throw new RpcError('too-large', status)
  try {
    // Providers send JSON-RPC errors under many statuses.
    return JSON.parse(text)
  } catch {
    throw new RpcError('broken', statusCode === 200 ? 'the answer is not whole JSON' : status)
  }
}

/** Posts JSON over kept-alive connections. Errors never quote the URL, which may hold a key. */
export class Transport {
  readonly #url: URL
  readonly #client: typeof http | typeof https
  readonly #agent: http.Agent
  readonly #headers: Record<string, string> = { 'content-type': 'application/json' }

  constructor(url: string) {
    this.#url = new URL(url)
    this.#client = this.#url.protocol === 'https:' ? https : http
    this.#agent = new this.#client.Agent({ keepAlive: true })
    if (!isLoopback(url)) this.#headers['accept-encoding'] = 'gzip'
  }

  async post(body: unknown, { timeoutMs, maxBytes }: Limits): Promise<unknown> {
    const options = { method: 'POST', agent: this.#agent, headers: this.#headers }
    const request = this.#client.request(this.#url, options)
    let silence: RpcError | undefined
    request.setTimeout(timeoutMs, () => {
      silence = new RpcError('broken', `no answer within ${timeoutMs / 1000} s`)
      request.destroy(silence)
    })
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request.on('response', resolve).on('error', reject).end(JSON.stringify(body))
      })
      return interpret(response, await readAnswer(response, maxBytes))
    } catch (error) {
      if (silence || error instanceof RpcError) throw silence ?? error
      const { code = 'the connection failed' } = error as NodeJS.ErrnoException
      throw new RpcError(
        /REFUSED|NOTFOUND|AGAIN|UNREACH/.test(code) ? 'unreachable' : 'broken',
        code,
      )
    }
  }

  close(): void {
    this.#agent.destroy()
  }
}
