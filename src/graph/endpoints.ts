import { site } from '@/domain/site.ts'
import { classify, GraphProblem, toProblem } from './problem.ts'
import type { GraphData, GraphRequest } from './request.ts'

const TIMEOUT_MS = 15_000

/** Which endpoint is in use, and what has been asked of them all. */
class Endpoints {
  preferred = 0
  /** The poll paces itself by what it costs. */
  requestCount = 0
  /** Set once a query has been refused for a field that came after 0.1.0. */
  hasOlderSchema = false

  preferNext(): void {
    this.preferred = (this.preferred + 1) % site().subgraphUrls.length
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
  const down = new GraphProblem('unreachable', `The endpoint answered ${response.status}.`)
  if (response.status >= 500 || response.status === 429) throw down
  const body: { data?: GraphData; errors?: { message: string }[] } = await response.json()
  // A failed subgraph adds an error even to its whole schema.
  if (body.data?.__schema) return body.data
  if (body.errors?.length) throw classify(body.errors.map(({ message }) => message).join(' '))
  if (!body.data) throw down
  return body.data
}

/** Tries each configured endpoint in turn, and stays with the first that answers. */
async function askInTurn(request: GraphRequest): Promise<GraphData> {
  const urls = site().subgraphUrls
  const first = endpoints.preferred
  const problems: GraphProblem[] = []
  for (let step = 0; step < urls.length; step++) {
    const index = (first + step) % urls.length
    try {
      const data = await askEndpoint(urls[index] as string, request)
      if (step > 0) endpoints.preferred = index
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
