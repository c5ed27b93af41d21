import { currentTime } from '@/chain/clock.ts'
import { together, turnoutCall } from '@/chain/contract.ts'
import { readTerms } from '@/chain/read-event.ts'
import type { Call } from '@/chain/transactions/record.ts'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { knownGuests, readRoster } from '@/data/guests/roster.ts'
import { sendInBatches } from '@/data/transactions/batches.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { owedTo } from '@/domain/standing.ts'
import { payoutOf } from './fate.ts'

/** Few enough that even wallets which burn all the gas they get cannot stop the closing itself. */
const PAID_WHILE_CLOSING = 50

export interface Payouts {
  unpaid: Hex[]
  paid: number
  owed: bigint
}

export function payoutsOf(
  closed: TurnoutEvent,
  roster: readonly RosterGuest[],
  now = currentTime(),
): Payouts {
  const payees = roster.filter((guest) => payoutOf(closed, guest, now) > 0n)
  const unpaid = payees.filter(({ paid }) => !paid)
  return {
    unpaid: unpaid.map(({ account }) => account),
    paid: payees.length - unpaid.length,
    owed: unpaid.reduce((sum, guest) => sum + payoutOf(closed, guest, now), 0n),
  }
}

export async function pushPayouts(closed: TurnoutEvent, { unpaid, paid }: Payouts): Promise<void> {
  await sendInBatches({
    call: 'payOut',
    eventId: closed.id,
    accounts: unpaid,
    doneBefore: paid,
    isDue: (guest) => owedTo(closed, guest, currentTime()) > 0n,
  })
}

/** Closes the event and pays the first guests, so that a small event takes one signature. */
export async function closingCall(
  event: TurnoutEvent,
  how: 'settle' | 'cancelEvent',
): Promise<Call> {
  const closed = { ...event, status: how === 'settle' ? 'SETTLED' : 'CANCELLED' } as const
  // Closing must not depend on the list.
  const roster = await readRoster(event.id).catch(knownGuests)
  const first = payoutsOf(closed, roster).unpaid.slice(0, PAID_WHILE_CLOSING)
  const close = turnoutCall(how, [event.id])
  return first.length > 0 ? together([close, turnoutCall('payOut', [event.id, first])]) : close
}

/** Pays whoever the closing transaction left. If this stops, the payouts panel offers to go on. */
export async function payTheRest(event: TurnoutEvent): Promise<void> {
  const [terms, roster] = await Promise.all([
    readTerms(event.id),
    readRoster(event.id).catch(knownGuests),
  ]).catch(() => [])
  if (!terms || !roster) return
  const closed = { ...event, ...terms }
  await pushPayouts(closed, payoutsOf(closed, roster))
}
