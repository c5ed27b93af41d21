// Graph Node's query port: the same routes, status codes and CORS headers.
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { QueryError } from '../../core/query/errors.ts'
import { errorText, runQueryOnChain } from '../../core/query/run.ts'
import type { StoreReader } from '../../core/store/reader.ts'
import type { Block } from '../../core/store/types.ts'
import { BodyTooLargeError } from './body.ts'
import { graphiqlPage } from './graphiql.ts'
import { BadRequest, readRequest, readTarget, type Target } from './query-request.ts'

export interface QueryHandlerOptions {
  /** The store of the subgraph with that name or deployment id. */
  find(kind: Target['kind'], key: string): StoreReader | undefined
  readonly maxSkip?: number
  /** Asks the chain for a block that the store has no whole record of. Null unless it is canonical. */
  findBlock?(store: StoreReader, hash: string): Promise<Block | null>
  /** Told of failures that are not the client's. */
  onError?(error: unknown, store?: StoreReader): void
}

interface Reply {
  readonly status?: number
  readonly headers?: Readonly<Record<string, string>>
  readonly body: string
}

const HTML = { 'content-type': 'text/html; charset=utf-8' }
const TEXT = { 'content-type': 'text/plain; charset=utf-8' }
const PREFLIGHT = {
  ...HTML,
  'access-control-allow-headers': 'Content-Type, User-Agent',
  'access-control-allow-methods': 'GET, OPTIONS, POST',
  'access-control-max-age': '7200',
}
const INDEX =
  'Access deployed subgraphs by deployment ID at /subgraphs/id/<ID> or by name at /subgraphs/name/<NAME>'

const json = (value: object, status = 200): Reply => ({ status, body: JSON.stringify(value) })

export function createQueryHandler(options: QueryHandlerOptions): RequestListener {
  return async (request, response) => {
    try {
      send(response, await route(request, options))
    } catch (error) {
      if (error instanceof BadRequest) send(response, json({ error: error.message }, 400))
      else if (error instanceof BodyTooLargeError)
        send(response, json({ error: error.message }, 413))
      else if (!request.readableAborted) send(response, failure(error, options))
    }
  }
}

async function route(request: IncomingMessage, options: QueryHandlerOptions): Promise<Reply> {
  const [path = '', search] = (request.url ?? '').split('?')
  const isSubgraph = /^\/subgraphs\/(id\/[^/]*|name(\/.*)?)$/.test(path)
  if (request.method === 'POST' && isSubgraph) return answer(request, path, options)
  if (request.method === 'OPTIONS' && isSubgraph) return { headers: PREFLIGHT, body: '' }
  if (request.method === 'GET') {
    if (path === '/') return json({ message: INDEX })
    const endpoint = /^(\/subgraphs\/(?:id\/[^/]*|name\/.*))\/graphql$/.exec(path)?.[1]
    if (endpoint) return { headers: HTML, body: graphiqlPage(endpoint) }
    if (isSubgraph) {
      if (/^\s*mutation/i.test(new URLSearchParams(search).get('query') ?? '')) {
        throw new BadRequest("Can't use mutations with GET method")
      }
      const location = `${path}/graphql`.replace(/\/+/g, '/')
      return { status: 302, headers: { ...TEXT, location }, body: 'Redirecting...' }
    }
  }
  // Graph Node gives this with status 200.
  return json({ message: 'Not found' })
}

async function answer(
  request: IncomingMessage,
  path: string,
  options: QueryHandlerOptions,
): Promise<Reply> {
  const { kind, key } = readTarget(path)
  const body = await readRequest(request)
  const store = options.find(kind, key)
  if (!store) return { body: errorText([new QueryError(`deployment \`${key}\` does not exist`)]) }
  try {
    const findBlock = (hash: string): Promise<Block | null> | undefined =>
      options.findBlock?.(store, hash)
    return { body: await runQueryOnChain(store, body, findBlock, options.maxSkip) }
  } catch (error) {
    return failure(error, options, store)
  }
}

function failure(error: unknown, options: QueryHandlerOptions, store?: StoreReader): Reply {
  options.onError?.(error, store)
  const reason = error instanceof Error ? error.message : String(error)
  return { status: 500, headers: TEXT, body: `Internal server error: ${reason}` }
}

function send(response: ServerResponse, { status = 200, headers, body }: Reply): void {
  const bytes = Buffer.from(body)
  response.writeHead(status, {
    'access-control-allow-origin': '*',
    'content-type': 'application/json',
    'content-length': bytes.length,
    ...headers,
  })
  response.end(bytes)
}
