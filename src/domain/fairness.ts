// What the contract allows but would cost an honest guest their deposit, and when to say so.
import { DAY, HOUR, type TurnoutEvent } from './event.ts'
import { LONGEST, type Schedule } from './schedule.ts'

/** Longer than any door is open ahead of its event, and shorter than the night before. */
const DOOR_LEAD = 6 * HOUR
/** A guest who gets no email may not look again sooner. */
const FAIR_NOTICE = DAY

export function doorOpens({ start }: Pick<TurnoutEvent, 'start'>): number {
  return start - DOOR_LEAD
}

/** Whether a check-in at this time is too early to mean that the guest came. */
export function isBeforeDoor(event: Pick<TurnoutEvent, 'start'>, time: number): boolean {
  return time < doorOpens(event)
}

/** What a real check-in sets in motion. */
export function checkInEffect(event: Pick<TurnoutEvent, 'deposit' | 'beneficiary'>): string {
  if (event.deposit === 0n) return 'A check-in is public, and cannot be undone once it is sent.'
  const gainer = event.beneficiary ? 'the event’s beneficiary' : 'those who are'
  return `A check-in returns that guest’s deposit, and cannot be undone once it is sent. Once anyone is in, settling gives the deposits of guests who are not checked in to ${gainer}.`
}

/** Whether so few came that a rained-off event or an unsent queue is the likelier cause. */
export function isThinTurnout(event: Pick<TurnoutEvent, 'checkedIn' | 'atRisk'>): boolean {
  return event.checkedIn > 0 && event.atRisk > event.checkedIn
}

/** How many waiting guests the contract would seat, given so many free seats. */
export function promotions(
  event: Pick<TurnoutEvent, 'waiting' | 'cutoff' | 'access'>,
  freeSeats: number,
  now: number,
): number {
  if (event.access === 'APPROVAL' || now >= event.cutoff) return 0
  return Math.max(0, Math.min(freeSeats, event.waiting))
}

/** Whether a guest seated now might not learn of it in time to cancel. */
export function isShortNotice(
  event: Pick<TurnoutEvent, 'cutoff' | 'deposit'>,
  now: number,
): boolean {
  return event.deposit > 0n && now < event.cutoff && event.cutoff - now < FAIR_NOTICE
}

/**
 * The schedule with a later cutoff. Any change excuses all who have joined, so where the cutoff is
 * already the start, the end moves by a second.
 */
export function excusingSchedule({ start, end, cutoff }: Schedule): Schedule {
  if (cutoff < start) return { start, end, cutoff: Math.min(start, cutoff + FAIR_NOTICE) }
  return { start, cutoff, end: end - start < LONGEST ? end + 1 : end - 1 }
}
