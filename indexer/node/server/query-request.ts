import type { IncomingMessage } from 'node:http'
import { LIMITS } from '../../core/query/limits.ts'
import type { QueryRequest } from '../../core/query/run.ts'
import { readBody } from './body.ts'

/** Answered with status 400. */
export class BadRequest extends Error {
  override name = 'BadRequest'
}

export interface Target {
  readonly kind: 'name' | 'id'
  readonly key: string
}

/** The nesting that Graph Node's JSON reader allows. */
const MAX_JSON_DEPTH = 127

const clientError = (reason: string): BadRequest =>
  new BadRequest(`GraphQL server error (client error): ${reason}`)

/** Reads `/subgraphs/name/<name>` or `/subgraphs/id/<CID>`. */
export function readTarget(path: string): Target {
  const [, kind, ...parts] = path.split('/').filter((part) => part !== '')
  const key = parts.join('/')
  if (kind === 'id') {
    if (/^\w{0,46}$/.test(key)) return { kind, key }
    throw clientError(`Invalid subgraph id \`${key}\``)
  }
  if (key !== '' && key.length <= 255 && parts.every(isNamePart)) return { kind: 'name', key }
  throw clientError(`Invalid subgraph name \`${key}\``)
}

function isNamePart(part: string): boolean {
  return /^[a-z\d]([\w-]*[a-z\d])?$/i.test(part) && /[a-z]/i.test(part) && part !== 'graphql'
}

export async function readRequest(request: IncomingMessage): Promise<QueryRequest> {
  if (request.headers['content-type'] === undefined) {
    throw new BadRequest('Content-Type header is required')
  }
  const text = await readBody(request, LIMITS.requestBytes)
  if (text === '') throw new BadRequest('Body is required')
  const body = parseJson(text)
  if (!isObject(body)) throw clientError('Request data is not an object')
  const { query, variables = null } = body
  if (query === undefined) throw clientError('The "query" field is missing in request data')
  if (typeof query !== 'string') throw clientError('The "query" field is not a string')
  if (variables !== null && !isObject(variables)) {
    throw clientError('Invalid query variables provided')
  }
  if (isDeeperThan(MAX_JSON_DEPTH, body)) throw clientError('recursion limit exceeded')
  return { query, variables }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw clientError(error instanceof Error ? error.message : 'The body is not JSON')
  }
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner))
}
