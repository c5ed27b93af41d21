import type { IncomingMessage, RequestListener } from 'node:http'
import { z } from 'zod'
import { BodyTooLargeError, readBody } from '../../../indexer/node/server/body.ts'
import { describeError } from '../../errors.ts'

const MAX_BODY_BYTES = 2 ** 20

export const CORS_HEADERS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': '*',
  'access-control-max-age': '600',
}

/** JSON-RPC's own codes, then ERC-7769's. The last is not in it, but is what bundlers answer. */
export const CODES = {
  notJson: -32700,
  invalidRequest: -32600,
  unknownMethod: -32601,
  invalidFields: -32602,
  internal: -32603,
  rejectedByEntryPoint: -32500,
  rejectedByPaymaster: -32501,
  outOfTimeRange: -32503,
  wrongSignature: -32507,
  depositTooLow: -32508,
  executionReverted: -32521,
}

/** An error that the caller is answered with as it stands. */
export class Rejection extends Error {
  override name = 'Rejection'

  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message)
  }
}

export type Methods = Record<string, (params: unknown[]) => unknown>

const callSchema = z.object({
  id: z.unknown().optional(),
  method: z.string(),
  params: z.array(z.unknown()).default([]),
})

function failure(error: unknown, id: unknown = null): object {
  if (error instanceof z.ZodError) {
    const faults = error.issues.map(({ path, message }) => [...path, message].join(' '))
    return failure(new Rejection(CODES.invalidFields, `Invalid fields: ${faults.join('; ')}`), id)
  }
  const { code, message, data } =
    error instanceof Rejection ? error : new Rejection(CODES.internal, describeError(error))
  return { jsonrpc: '2.0', id, error: { code, message, data } }
}

async function answerCall(methods: Methods, message: unknown): Promise<object> {
  const call = callSchema.safeParse(message).data
  if (!call) return failure(new Rejection(CODES.invalidRequest, 'That is no JSON-RPC call.'))
  const { id = null, method, params } = call
  try {
    const run = Object.hasOwn(methods, method) ? methods[method] : undefined
    if (!run) throw new Rejection(CODES.unknownMethod, `There is no method ${method} here.`)
    return { jsonrpc: '2.0', id, result: await run(params) }
  } catch (error) {
    return failure(error, id)
  }
}

async function answer(methods: Methods, request: IncomingMessage): Promise<[number, unknown]> {
  try {
    const body: unknown = JSON.parse(await readBody(request, MAX_BODY_BYTES))
    if (!Array.isArray(body)) return [200, await answerCall(methods, body)]
    return [200, await Promise.all(body.map((message) => answerCall(methods, message)))]
  } catch (error) {
    return error instanceof BodyTooLargeError
      ? [413, failure(new Rejection(CODES.invalidRequest, error.message))]
      : [400, failure(new Rejection(CODES.notJson, 'Post a JSON-RPC call to this address.'))]
  }
}

/** Serves each set of methods at its path, to pages of any origin. */
export function jsonRpcListener(services: Map<string, Methods>): RequestListener {
  return async (request, response) => {
    if (request.method === 'OPTIONS') return void response.writeHead(204, CORS_HEADERS).end()
    const methods = services.get(request.url?.split('?')[0] ?? '')
    const paths = [...services.keys()].join(' or ')
    const [status, body] = methods
      ? await answer(methods, request)
      : [404, failure(new Rejection(CODES.invalidRequest, `The path must be ${paths}.`))]
    response.writeHead(status, { ...CORS_HEADERS, 'content-type': 'application/json' })
    response.end(JSON.stringify(body))
  }
}
