export interface PaceInput {
  /** The endpoints are on this machine, where requests are free. */
  local: boolean
  /** Time since the person last did something, or a transaction of theirs moved on. */
  idleMs: number
  /** Time since the data last changed. */
  quietMs: number
  /** Requests made by the last poll and the refreshes it caused. */
  cost: number
  /** Time since this device's transaction was mined, while the index lacks it. */
  awaitedMs?: number
}

const ACTIVE_MS = 20_000
/** Five polls a minute, however busy the person is. */
const ACTIVE_POLL_MS = 12_000
/** An idle tab earns one request in this time, so 100 an hour however busy the chain is. */
const IDLE_MS_PER_REQUEST = 36_000

/** How long to wait before the next poll. */
export function pollDelay({ local, idleMs, quietMs, cost, awaitedMs }: PaceInput): number {
  if (local) return Math.min(idleMs, quietMs) < ACTIVE_MS ? 200 : 1000
  if (awaitedMs !== undefined && awaitedMs < ACTIVE_MS) return Math.max(1000, awaitedMs / 2)
  if (idleMs < ACTIVE_MS) return ACTIVE_POLL_MS
  return Math.max(1, cost) * IDLE_MS_PER_REQUEST
}
