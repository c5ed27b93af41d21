export interface PaceInput {
  /** The endpoint is on this machine, where queries are free. */
  local: boolean
  /** Time since the person last did something, or a transaction of theirs moved on. */
  idleMs: number
  /** Time since the data last changed. */
  quietMs: number
  /** Requests made by the last poll and the refreshes it caused. */
  cost: number
}

const ACTIVE_MS = 20_000
/** An idle tab earns one request in this time, so 100 an hour however busy the chain is. */
const IDLE_MS_PER_REQUEST = 36_000

/** How long to wait before the next poll. */
export function pollDelay({ local, idleMs, quietMs, cost }: PaceInput): number {
  if (local) return Math.min(idleMs, quietMs) < ACTIVE_MS ? 200 : 1000
  if (idleMs < ACTIVE_MS) return Math.max(2000, idleMs / 2)
  return Math.max(1, cost) * IDLE_MS_PER_REQUEST
}
