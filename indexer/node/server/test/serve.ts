import { once } from 'node:events'
import { createServer } from 'node:http'
import { onTestFinished } from 'vitest'
import { createQueryHandler } from '../query-handler.ts'

/** Serves one store as the subgraph `test`. Gives its URL. */
export async function serve(reader, options = {}) {
  const find = (_, key) => (key === 'test' ? reader : undefined)
  const server = createServer(createQueryHandler({ find, ...options })).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/subgraphs/name/test`
}

export function post(url: string, body: string | object) {
  return fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  })
}
