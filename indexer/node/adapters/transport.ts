import http, { type IncomingMessage } from 'node:http'
import https from 'node:https'
import type { Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import type { HttpAnswer, RequestLimits, Transport } from '../../core/adapters.ts'
import { isLoopback } from '../../core/chain/head.ts'
import { Rpc } from '../../core/chain/rpc.ts'
import { RpcError, timeoutError } from '../../core/chain/rpc-error.ts'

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

/** Posts JSON over kept-alive connections. */
export class HttpTransport implements Transport {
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

  async post(body: string, { timeoutMs, maxBytes }: RequestLimits): Promise<HttpAnswer> {
    const options = { method: 'POST', agent: this.#agent, headers: this.#headers }
    const request = this.#client.request(this.#url, options)
    let silence: RpcError | undefined
    request.setTimeout(timeoutMs, () => {
      silence = timeoutError(timeoutMs)
      request.destroy(silence)
    })
    try {
      const response = await new Promise<IncomingMessage>((resolve, reject) => {
        request.on('response', resolve).on('error', reject).end(body)
      })
      const text = await readAnswer(response, maxBytes)
      return { status: response.statusCode ?? 0, retryAfter: response.headers['retry-after'], text }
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

export interface RpcSettings {
  readonly url: string
  /** How long the first attempt at a request waits. Later attempts wait longer. */
  readonly timeoutMs?: number
}

export const connectRpc = ({ url, timeoutMs }: RpcSettings, warn: (message: string) => void): Rpc =>
  new Rpc(new HttpTransport(url), warn, { timeoutMs })
