// Graph Node's admin JSON-RPC, which `graph create`, `graph deploy` and `graph remove` call.
import { createHash } from 'node:crypto'
import type { RequestListener } from 'node:http'
import { reasonOf } from '../../core/errors.ts'
import { parseContentPath } from '../../core/ipfs-path.ts'
import type { Registry } from '../registry.ts'
import { readBody } from './body.ts'
import { isFromOtherOrigin, jsonReply, replying } from './http.ts'

const MAX_BODY_BYTES = 2 ** 20

class InvalidParams extends Error {}

interface Method {
  /** Graph Node gives each method's errors a code of their own. */
  readonly errorCode: number
  run(params: Record<string, unknown>): Promise<unknown>
}

function text(params: Record<string, unknown>, name: string): string {
  const value = params[name]
  if (typeof value === 'string') return value
  throw new InvalidParams(`Invalid params: missing field \`${name}\``)
}

function methodsOf(registry: Registry, queryUrl: string): Map<string, Method> {
  const create: Method['run'] = async (params) => {
    const name = text(params, 'name')
    await registry.create(name)
    return { id: createHash('sha256').update(name).digest('hex').slice(0, 32) }
  }
  const deploy: Method['run'] = async (params) => {
    const name = text(params, 'name')
    const id = parseContentPath(text(params, 'ipfs_hash'))
    if (!id) throw new InvalidParams('Invalid params: `ipfs_hash` is not a CID')
    if (params.debug_fork) throw new Error('forking a subgraph (debug_fork) is not supported')
    await registry.deploy(name, id)
    const queries = `${queryUrl}/subgraphs/name/${name}`
    return { playground: `${queries}/graphql`, queries }
  }
  const pausing = (isPaused: boolean): Method['run'] => {
    return (params) => registry.setPaused(text(params, 'deployment'), isPaused)
  }
  const reassign = (): never => {
    throw new Error('subgraph_reassign is not supported: there is only one node')
  }
  return new Map<string, Method>([
    ['subgraph_deploy', { errorCode: 0, run: deploy }],
    ['subgraph_remove', { errorCode: 1, run: (params) => registry.remove(text(params, 'name')) }],
    ['subgraph_create', { errorCode: 2, run: create }],
    ['subgraph_reassign', { errorCode: 3, run: reassign }],
    ['subgraph_pause', { errorCode: 4, run: pausing(true) }],
    ['subgraph_resume', { errorCode: 5, run: pausing(false) }],
  ])
}

const failure = (id: unknown, code: number, message: string): object => ({
  jsonrpc: '2.0',
  id,
  error: { code, message },
})

async function answer(methods: Map<string, Method>, call: unknown): Promise<object> {
  const { id = null, method: name, params } = (call ?? {}) as Record<string, unknown>
  if (typeof name !== 'string') return failure(id, -32600, 'Invalid Request')
  const method = methods.get(name)
  if (!method) return failure(id, -32601, 'Method not found')
  try {
    return { jsonrpc: '2.0', id, result: (await method.run({ ...(params as object) })) ?? null }
  } catch (error) {
    return failure(id, error instanceof InvalidParams ? -32602 : method.errorCode, reasonOf(error))
  }
}

export function createAdminHandler(registry: Registry, queryUrl: string): RequestListener {
  const methods = methodsOf(registry, queryUrl)
  return replying(async (request) => {
    if (isFromOtherOrigin(request)) {
      return jsonReply(failure(null, -32600, 'Web pages may not use the admin API'), 403)
    }
    if (request.method !== 'POST') {
      return jsonReply(failure(null, -32600, 'The admin API takes JSON-RPC by POST'), 405)
    }
    const body = await readBody(request, MAX_BODY_BYTES)
    let calls: unknown
    try {
      calls = JSON.parse(body)
    } catch {
      return jsonReply(failure(null, -32700, 'Parse error'))
    }
    if (!Array.isArray(calls)) return jsonReply(await answer(methods, calls))
    return jsonReply(await Promise.all(calls.map((call) => answer(methods, call))))
  })
}
