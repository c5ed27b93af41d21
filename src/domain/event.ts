import type { Hex } from './hex.ts'

export const HOUR = 3600
export const DAY = 24 * HOUR
export const SETTLE_DELAY = DAY
export const LAPSE_DELAY = 14 * DAY

export const EVENTS_A_PAGE = 12

export type EventStatus = 'OPEN' | 'CANCELLED' | 'SETTLED' | 'LAPSED'

/** Anyone can write these to the contract, so every one is untrusted and may be empty. */
export interface EventDetails {
  name: string
  description: string
  link: string
  imageURL: string
  location: string
  timeZone: string
}

export const NO_DETAILS: EventDetails = {
  name: '',
  description: '',
  link: '',
  imageURL: '',
  location: '',
  timeZone: '',
}

export function detailsOf(source: EventDetails): EventDetails {
  const { name, description, link, imageURL, location, timeZone } = source
  return { name, description, link, imageURL, location, timeZone }
}

export type Access = 'OPEN' | 'INVITATION' | 'APPROVAL'

/** The contract's `Form`, as untrusted as the details. */
export interface EventForm {
  nameKey: Hex
  answerKey: Hex
  questions: string
  /** Sealed, or `0x`. */
  place: Hex
}

/** An event as the subgraph or the contract tells it. Times are Unix seconds. */
export interface TurnoutEvent extends EventDetails {
  id: Hex
  host: Hex
  /** The zero address for the native coin. */
  token: Hex
  deposit: bigint
  /** Undefined if the guests who came share the no-show deposits. */
  beneficiary: Hex | undefined
  start: number
  end: number
  cutoff: number
  capacity: number
  seats: number
  checkedIn: number
  waiting: number
  atRisk: number
  revision: number
  /** As recorded. A lapse happens by time alone, so ask `phaseOf`. */
  status: EventStatus
  /** Undefined is open, as every event of the first contract is. */
  access?: Exclude<Access, 'OPEN'>
  /** Undefined if the event takes no names, and in lists. */
  form?: EventForm
  /** Nothing could give the details, so their being empty means nothing. */
  detailsUnknown?: boolean
  /** The site does not list it, and so leaves out all that its hosts wrote. */
  isUnlisted?: boolean
}

export type Phase =
  | 'open'
  | 'past-cutoff'
  | 'under-way'
  | 'ended'
  | 'ready-to-settle'
  | 'settled'
  | 'cancelled'
  | 'lapsed'

export function phaseOf(
  event: Pick<TurnoutEvent, 'status' | 'start' | 'end' | 'cutoff'>,
  now: number,
): Phase {
  if (event.status === 'CANCELLED') return 'cancelled'
  if (event.status === 'SETTLED') return 'settled'
  if (event.status === 'LAPSED' || now >= event.end + LAPSE_DELAY) return 'lapsed'
  if (now >= event.end + SETTLE_DELAY) return 'ready-to-settle'
  if (now >= event.end) return 'ended'
  if (now >= event.start) return 'under-way'
  return now >= event.cutoff ? 'past-cutoff' : 'open'
}

/** Once closed, nobody can be checked in and what is owed can be paid out. */
export function isClosed(phase: Phase): boolean {
  return phase === 'settled' || phase === 'cancelled' || phase === 'lapsed'
}

/** The ways to join. A `request` is a place on the waitlist that only a host can turn into a seat. */
export type Way = 'rsvp' | 'waitlist' | 'request'

/** What a newcomer can do now, given an invitation where one is needed. */
export function admission(event: TurnoutEvent, now: number): Way | 'full' | 'over' {
  const phase = phaseOf(event, now)
  if (event.access === 'APPROVAL' && (phase === 'open' || phase === 'past-cutoff')) return 'request'
  const seatFree = event.seats < event.capacity
  if (phase === 'open') return seatFree && event.waiting === 0 ? 'rsvp' : 'waitlist'
  if (phase === 'past-cutoff') return seatFree ? 'rsvp' : 'full'
  return 'over'
}

/** From then on, a waiting guest gets a seat only by being let in at the door. */
export function queueCloses(event: Pick<TurnoutEvent, 'access' | 'start' | 'cutoff'>): number {
  return event.access === 'APPROVAL' ? event.start : event.cutoff
}

/** Whether a host of the second contract could seat a waiting guest of their choice. */
export function canAdmit(event: TurnoutEvent, now: number): boolean {
  const isTime = event.access === 'APPROVAL' || now >= event.cutoff
  return isTime && event.seats < event.capacity && !isClosed(phaseOf(event, now))
}

export interface Settlement {
  /** All no-show deposits together. */
  forfeited: bigint
  /** For each checked-in guest. */
  share: bigint
  toBeneficiary: bigint
  /** For the host. */
  dust: bigint
}

/** What settling would do now, or has done. */
export function settlementOf(
  event: Pick<TurnoutEvent, 'checkedIn' | 'atRisk' | 'deposit' | 'beneficiary'>,
): Settlement {
  const forfeited = event.checkedIn === 0 ? 0n : BigInt(event.atRisk) * event.deposit
  if (event.beneficiary || forfeited === 0n) {
    return { forfeited, share: 0n, toBeneficiary: forfeited, dust: 0n }
  }
  const came = BigInt(event.checkedIn)
  return { forfeited, share: forfeited / came, toBeneficiary: 0n, dust: forfeited % came }
}

export function titleOf(event: {
  name: string | null
  id?: Hex
  detailsUnknown?: boolean
  isUnlisted?: boolean
}): string {
  if (event.isUnlisted) return `Unlisted event ${event.id?.slice(0, 8)}…`
  if (event.detailsUnknown) return `Event ${event.id?.slice(0, 8)}…`
  return event.name?.trim() || 'Untitled event'
}
