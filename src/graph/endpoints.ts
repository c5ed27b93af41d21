import { site } from '@/domain/site.ts'
import type { BrowserEndpoint } from './browser-index.ts'
import { classify, GraphProblem, toProblem } from './problem.ts'
import type { BrowserIndexState, GraphData, GraphRequest } from './request.ts'

const TIMEOUT_MS = 15_000
/** What a poll of the browser's index asks of the node. */
const REQUESTS_PER_INDEX_POLL = 4

/** Which endpoint is in use, and what has been asked of them all. */
class Endpoints {
  /** A place in `subgraphUrls`, or the one after the last for the browser's index. */
  preferred = 0
  /** The poll paces itself by what it costs. */
  requestCount = 0
  /** Set once a query has been refused for a field that came after 0.1.0. */
  hasOlderSchema = false
  /** Set once the browser's index has been asked anything. */
  browserIndex?: Promise<BrowserEndpoint>
  indexState?: BrowserIndexState
  onIndexState?: () => void

  preferNext(orBrowserIndex?: boolean): void {
    const { subgraphUrls, browserIndex } = site()
    const count = subgraphUrls.length + (orBrowserIndex && browserIndex ? 1 : 0)
    this.preferred = this.preferred + 1 < count ? this.preferred + 1 : 0
  }
}

export const endpoints: Endpoints = new Endpoints()

export async function askEndpoint(url: string, request: GraphRequest): Promise<GraphData> {
  endpoints.requestCount++
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(request),
    priority: request.operationName === 'Sync' ? 'low' : 'auto',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  if (response.status >= 500 || response.status === 429)
    throw new GraphProblem('unreachable', `The endpoint answered ${response.status}.`)
  return readAnswer(await response.json())
}

function readAnswer(body: unknown): GraphData {
  const { data, errors } = body as { data?: GraphData; errors?: { message: string }[] }
  // A failed subgraph adds an error even to its whole schema.
  if (data?.__schema) return data
  if (errors?.length) throw classify(errors.map(({ message }) => message).join(' '))
  if (!data) throw new GraphProblem('unreachable', 'The endpoint gave no data.')
  return data
}

async function askBrowserIndex(request: GraphRequest): Promise<GraphData> {
  if (request.operationName === 'Sync') endpoints.requestCount += REQUESTS_PER_INDEX_POLL
  function report(state: BrowserIndexState): void {
    endpoints.indexState = state
    endpoints.onIndexState?.()
  }
  endpoints.browserIndex ??= import('./browser-index.ts').then(
    ({ BrowserEndpoint }) => new BrowserEndpoint({ readAnswer, report }),
  )
  return (await endpoints.browserIndex).query(request)
}

/** A service that lags by a moment, or that refuses the explorer's query, has not failed. */
const isFailure = ({ kind }: GraphProblem, { operationName }: GraphRequest): boolean =>
  kind === 'refused' ? !!operationName : kind !== 'ahead' && kind !== 'unknown-hash'

/** Tries each endpoint in turn, and stays with the first that answers. The browser's index is last. */
async function askInTurn(request: GraphRequest): Promise<GraphData> {
  const { subgraphUrls: urls, browserIndex } = site()
  const first = endpoints.preferred
  const order = urls.map((_, step) => (first + step) % urls.length)
  if (browserIndex) order.splice(first < urls.length ? urls.length : 0, 0, urls.length)
  const problems: GraphProblem[] = []
  for (const index of order) {
    const url = urls[index]
    if (!url && !problems.every((problem) => isFailure(problem, request))) break
    try {
      const data = await (url ? askEndpoint(url, request) : askBrowserIndex(request))
      // A service that has pruned the past is still the better one for the present.
      if (index !== first && (url || problems[0]?.kind !== 'pruned')) endpoints.preferred = index
      return data
    } catch (error) {
      problems.push(toProblem(error))
    }
  }
  // An endpoint that explained itself says more than one that was silent.
  throw problems.find(({ kind }) => kind !== 'unreachable') ?? problems[0]
}

export async function askAnyEndpoint(request: GraphRequest): Promise<GraphData> {
  if (!endpoints.hasOlderSchema) {
    try {
      return await askInTurn(request)
    } catch (error) {
      const { kind, message } = toProblem(error)
      if (kind !== 'refused' || !(await import('./older-schema.ts')).namesNewerField(message)) {
        throw error
      }
      endpoints.hasOlderSchema = true
    }
  }
  return (await import('./older-schema.ts')).askOlderSchema(request, askInTurn)
}
