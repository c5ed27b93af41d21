import type { RpcCall, RpcErrorObject } from './json-rpc.ts'

export type Fault =
  /** The whole request gets 429 with code -32016. */
  | 'rate-limit'
  /** The whole request gets 503, and no JSON. */
  | 'outage'
  /** The call is carried out, and then the whole request gets 503. */
  | 'lost-answer'
  /** The call's result is null. */
  | 'null'
  /** The call is answered by a backend at that block, or that far behind anvil. */
  | (({ head: number } | { behind: number }) & {
      earlyReceipts?: boolean
      truncatesLogs?: boolean
    })
  | { error: RpcErrorObject; status?: number }
  /** The answer is made at once, and held back until the promise settles. */
  | { holdUntil: Promise<unknown> }

/** A method's name, `*` for any, or a test of the call. */
export type CallMatcher = string | ((call: RpcCall) => boolean)

/** A fault that waits for the calls that it matches. */
export class Injection {
  /** How many calls have met it. */
  hits = 0
  /** Resolves with the first call that meets it. */
  readonly hit: Promise<RpcCall>
  private announce: (call: RpcCall) => void = () => {}

  constructor(
    private readonly matcher: CallMatcher,
    readonly fault: Fault,
    private times: number,
  ) {
    this.hit = new Promise((resolve) => {
      this.announce = resolve
    })
  }

  remove(): void {
    this.times = 0
  }

  /** Whether this call meets the fault, which then counts as a hit. */
  takes(call: RpcCall): boolean {
    const { matcher } = this
    if (this.hits >= this.times) return false
    if (!(typeof matcher === 'string' ? [call.method, '*'].includes(matcher) : matcher(call))) {
      return false
    }
    this.hits++
    this.announce(call)
    return true
  }
}
