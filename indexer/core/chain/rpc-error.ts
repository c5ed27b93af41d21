/**
 * - `unreachable`: nothing is listening, so asking for less cannot help.
 * - `throttled`: the provider wants fewer requests.
 * - `too-large`: the provider, or this client, wants a smaller one.
 * - `broken`: no whole answer came.
 * - `refused`: the node answered with an error.
 */
export type Failure = 'unreachable' | 'throttled' | 'too-large' | 'broken' | 'refused'

export class RpcError extends Error {
  override name = 'RpcError'
  readonly failure: Failure
  readonly detail: { code?: number; data?: unknown; retryAfterMs?: number; isTimeout?: true }

  constructor(failure: Failure, message: string, detail: RpcError['detail'] = {}) {
    super(message)
    this.failure = failure
    this.detail = detail
  }
}

export const timeoutError = (milliseconds: number): RpcError =>
  new RpcError('broken', `no answer within ${milliseconds / 1000} s`, { isTimeout: true })
