export class RpcError extends Error {
  override name = 'RpcError'

  constructor(
    message: string,
    readonly code?: number,
    /** For a call that reverted, what it reverted with. */
    readonly data?: unknown,
  ) {
    super(message)
  }
}

/** Posts JSON and parses the answer. Errors name the origin alone, as a path may hold an API key. */
export async function postJson<Answer>(
  url: string,
  body: unknown,
  headers: Record<string, string> = {},
): Promise<Answer> {
  const { origin } = new URL(url)
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(120_000),
  }).catch((cause: unknown) => {
    throw new Error(`${origin} did not answer.`, { cause })
  })
  const text = await response.text()
  try {
    return JSON.parse(text)
  } catch {
    throw new Error(`${origin} answered ${response.status}, and not with JSON.`)
  }
}

/** One JSON-RPC call. Throws an `RpcError` when the server refuses it. */
export async function rpc<Result = unknown>(
  url: string,
  method: string,
  params: unknown = [],
  headers?: Record<string, string>,
): Promise<Result> {
  const { result, error } = await postJson<{
    result: Result
    error?: Pick<RpcError, 'message' | 'code' | 'data'>
  }>(url, { jsonrpc: '2.0', id: 1, method, params }, headers)
  if (error) throw new RpcError(`${method} failed: ${error.message}`, error.code, error.data)
  return result
}
