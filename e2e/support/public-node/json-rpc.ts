import { postJson } from '../../../cli/rpc.ts'

export interface RpcCall {
  id?: unknown
  method: string
  params: unknown[]
}

export interface RpcErrorObject {
  code: number
  message: string
  data?: unknown
}

/** An error answer, with the HTTP status that it has when it is not part of a batch. */
export class Refusal extends Error {
  constructor(
    readonly error: RpcErrorObject,
    readonly status = 200,
  ) {
    super(error.message)
  }
}

/** Asks anvil. Its errors are passed on whole, as a revert's data is in them. */
export async function askAnvil<Result>(
  url: string,
  method: string,
  params: unknown[] = [],
): Promise<Result> {
  const body = { jsonrpc: '2.0', id: 1, method, params }
  const { result, error } = await postJson<{ result: Result; error?: RpcErrorObject }>(url, body)
  if (error) throw new Refusal(error)
  return result
}
