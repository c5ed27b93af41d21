import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { hasForfeited, owedTo, type Standing } from '@/domain/standing.ts'

export function statusLabel(event: TurnoutEvent, { status }: Standing): string {
  if (status === 'checked-in') return 'Checked in'
  if (status === 'waiting') return event.access === 'APPROVAL' ? 'Asked to join' : 'Waitlist'
  return event.status === 'SETTLED' && event.checkedIn > 0 ? 'No-show' : 'Going'
}

/** What has become of a guest's deposit. Empty if the event takes none. */
export function depositLabel(event: TurnoutEvent, guest: Standing, now: number): string {
  if (event.deposit === 0n) return ''
  if (guest.status === 'checked-in' || guest.paid) return 'returned'
  if (hasForfeited(event, guest)) return 'forfeited'
  return isClosed(phaseOf(event, now)) ? 'owed back' : 'held'
}

/** All that the closed event has for this guest, whether or not it has been paid yet. */
export function payoutOf(event: TurnoutEvent, guest: Standing, now: number): bigint {
  return owedTo(event, { ...guest, paid: false }, now)
}
