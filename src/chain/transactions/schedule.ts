import type { Notes } from './inspect.ts'
import { isMined, type TransactionRecord } from './record.ts'

/** How long a success or a failure is checked against the chain again. */
const REVIEW_MS = 10 * 60_000
const SLOWEST_MS = 30_000
const PUBLIC_PACE_MS = 1000

/** A local stack costs nothing to ask. */
export function paceOf(isLocal: boolean): number {
  return isLocal ? 100 : PUBLIC_PACE_MS
}

/** How long after the last look the next is due. Undefined once the record needs no watching. */
export function lookDelay(
  record: TransactionRecord,
  notes: Notes,
  nowMs: number,
  paceMs: number,
): number | undefined {
  const { state, failure, startBlock, since } = record
  const age = nowMs - since
  if (startBlock === undefined) return undefined
  if (state === 'failed' && !['reverted', 'replaced', 'error'].includes(failure?.reason ?? ''))
    return undefined
  if (notes.catchingUp) return paceMs
  if (isMined(record) || state === 'failed') {
    if (age > REVIEW_MS) return undefined
    if (notes.doubt && isMined(record)) return 2 * paceMs
    // On a public node each wait is as long as all before it: six looks in all.
    return Math.max(10 * paceMs, (age * paceMs) / PUBLIC_PACE_MS / 2)
  }
  // Only a multisig acts while the wallet is still open.
  const shortest = state === 'sent' ? paceMs : paceMs * (state === 'signing' ? 15 : 5)
  return Math.min(SLOWEST_MS, Math.max(shortest, age / 10))
}
