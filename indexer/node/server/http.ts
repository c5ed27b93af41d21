import { once } from 'node:events'
import { createServer, type IncomingMessage, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { reasonOf } from '../../core/errors.ts'
import { BodyTooLargeError } from './body.ts'

export interface Reply {
  readonly status?: number
  readonly headers?: Readonly<Record<string, string>>
  readonly body: string | Uint8Array
}

export interface Listening {
  readonly url: string
  close(): Promise<void>
}

/** Lets any web page read. */
export const OPEN_TO_PAGES = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'Content-Type, User-Agent',
  'access-control-allow-methods': 'GET, OPTIONS, POST',
}

export const jsonReply = (value: unknown, status = 200): Reply => ({
  status,
  body: JSON.stringify(value),
})

/** Browsers name the page behind every POST, and other clients name none. */
export function isFromOtherOrigin({ headers, socket }: IncomingMessage): boolean {
  const own = ['127.0.0.1', 'localhost'].map((host) => `http://${host}:${socket.localPort}`)
  return headers.origin !== undefined && !own.includes(headers.origin)
}

export function replying(
  route: (request: IncomingMessage) => Promise<Reply>,
  headers: Reply['headers'] = {},
): RequestListener {
  return async (request, response) => {
    const reply = await route(request).catch((error: unknown) =>
      jsonReply({ error: reasonOf(error) }, error instanceof BodyTooLargeError ? 413 : 500),
    )
    response.writeHead(reply.status ?? 200, {
      'content-type': 'application/json',
      'content-length': Buffer.byteLength(reply.body),
      ...headers,
      ...reply.headers,
    })
    response.end(reply.body)
  }
}

export async function listen(handler: RequestListener, port = 0): Promise<Listening> {
  // Closing an idle connection races with a client that reuses it, so clients close first.
  const server = createServer({ keepAliveTimeout: 120_000 }, handler)
  await once(server.listen({ port, host: '127.0.0.1', backlog: 1024 }), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      const closed = once(server.close(), 'close')
      server.closeAllConnections()
      await closed
    },
  }
}
