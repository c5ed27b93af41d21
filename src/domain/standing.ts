import { isClosed, phaseOf, settlementOf, type TurnoutEvent } from './event.ts'

/** Where one address stands with one event. */
export interface Standing {
  status: 'none' | 'waiting' | 'seated' | 'checked-in'
  /** The event's revision at joining. */
  revision: number
  /** Whether the closed event has paid this guest out. */
  paid: boolean
}

/** The revision of a guest who was admitted from the cutoff on. No event reaches it. */
export const EXCUSED = 2 ** 32 - 1

export const NO_STANDING: Standing = { status: 'none', revision: 0, paid: false }

type MoneyTerms = Pick<
  TurnoutEvent,
  | 'status'
  | 'start'
  | 'end'
  | 'cutoff'
  | 'revision'
  | 'deposit'
  | 'beneficiary'
  | 'checkedIn'
  | 'atRisk'
>

function hasDeposit(standing: Standing): boolean {
  return (standing.status === 'waiting' || standing.status === 'seated') && !standing.paid
}

/** Whether staying away would cost this guest the deposit. */
export function isAtRisk(event: Pick<TurnoutEvent, 'revision'>, standing: Standing): boolean {
  return standing.status === 'seated' && standing.revision === event.revision
}

export function hasForfeited(event: MoneyTerms, standing: Standing): boolean {
  return event.status === 'SETTLED' && event.checkedIn > 0 && isAtRisk(event, standing)
}

/** Whether `cancelRsvp` would succeed. */
export function canLeave(event: MoneyTerms, standing: Standing, now: number): boolean {
  return hasDeposit(standing) && (!isAtRisk(event, standing) || phaseOf(event, now) === 'open')
}

/** The deposit that an event not yet closed is holding. */
export function heldFor(event: MoneyTerms, standing: Standing, now: number): bigint {
  return hasDeposit(standing) && !isClosed(phaseOf(event, now)) ? event.deposit : 0n
}

/** What `payOut` would send. Mirrors the contract's `owed`. */
export function owedTo(event: MoneyTerms, standing: Standing, now: number): bigint {
  const phase = phaseOf(event, now)
  if (!isClosed(phase) || standing.status === 'none' || standing.paid) return 0n
  if (standing.status === 'checked-in') return phase === 'settled' ? settlementOf(event).share : 0n
  return hasForfeited(event, standing) ? 0n : event.deposit
}
