import { isClosed, phaseOf, queueCloses, type TurnoutEvent } from './event.ts'
import type { Hex } from './hex.ts'
import type { Place } from './show-up-rate.ts'
import { heldFor, owedTo } from './standing.ts'

export interface Amount {
  token: Hex
  amount: bigint
}

/** All that the contract has to do with one account as a guest. */
export interface Ledger {
  places: Place[]
  credits: Amount[]
}

/** Money that one event has of the account's. */
export interface Sum extends Amount {
  event: TurnoutEvent
  /** `unseated` is a waitlist deposit that no seat can follow any more. */
  kind: 'held' | 'unseated' | 'refund' | 'share'
}

function sumOf({ event, standing }: Place, now: number): Sum {
  const { token } = event
  if (isClosed(phaseOf(event, now))) {
    const kind = standing.status === 'checked-in' ? 'share' : 'refund'
    return { event, token, kind, amount: owedTo(event, standing, now) }
  }
  const kind = standing.status === 'waiting' && now >= queueCloses(event) ? 'unseated' : 'held'
  return { event, token, kind, amount: heldFor(event, standing, now) }
}

export function sumsOf(places: Place[], now: number): { owed: Sum[]; held: Sum[] } {
  const sums = places
    .map((place) => sumOf(place, now))
    .filter(({ amount }) => amount > 0n)
    .sort((a, b) => a.event.start - b.event.start)
  return {
    owed: sums.filter(({ kind }) => kind !== 'held'),
    held: sums.filter(({ kind }) => kind === 'held'),
  }
}

/** One total for each token. */
export function totals(amounts: Amount[]): Amount[] {
  const byToken = new Map<Hex, bigint>()
  for (const { token, amount } of amounts) byToken.set(token, (byToken.get(token) ?? 0n) + amount)
  return [...byToken].sort().map(([token, amount]) => ({ token, amount }))
}
