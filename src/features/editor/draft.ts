import { toHex } from 'viem'
import { amountText } from '@/domain/amount.ts'
import {
  type Access,
  DAY,
  detailsOf,
  type EventDetails,
  type TurnoutEvent,
} from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { addDays, toLocalTime } from '@/domain/local-time.ts'
import type { Token } from '@/domain/money.ts'
import { type TypedSchedule, typedSchedule, withStart } from '@/domain/schedule.ts'
import { site } from '@/domain/site.ts'
import { zoneOf } from '@/domain/time-zone.ts'
import { typedQuestions } from './typed-questions.ts'

/** A new event as typed. Kept in browser storage as it stands: see `useDraft`. */
export interface Draft extends EventDetails, TypedSchedule {
  /** Fixes the event's id, so that sending one draft twice cannot make two events. */
  salt: Hex
  capacity: string
  deposit: string
  /** A listed token's address, or `other` to use `otherToken`. */
  currency: string
  otherToken: string
  noShows: 'shared' | 'named'
  beneficiary: string
  access: Access
  /** The private place, in clear. */
  place: string
  /** See `typedQuestions`. */
  questions: string
}

export function newSalt(): Hex {
  return toHex(crypto.getRandomValues(new Uint8Array(32)))
}

/** An evening a week from now. */
export function blankDraft(now: number): Draft {
  const timeZone = zoneOf({ timeZone: '' })
  const day = toLocalTime(now + 7 * DAY, timeZone).slice(0, 10)
  return {
    salt: newSalt(),
    name: '',
    description: '',
    link: '',
    imageURL: '',
    location: '',
    timeZone,
    start: `${day}T18:00`,
    end: `${day}T21:00`,
    notice: String(DAY),
    cutoff: addDays(`${day}T18:00`, -1),
    capacity: '50',
    deposit: '',
    currency:
      site().tokens.find(({ address }) => address === site().defaultToken)?.address ?? ZERO_ADDRESS,
    otherToken: '',
    noShows: 'shared',
    beneficiary: '',
    access: 'OPEN',
    place: '',
    questions: '',
  }
}

/** The same event on the next such weekday that is still to come, at the same time on the clock. */
export function copyOf(
  event: TurnoutEvent,
  token: Token | undefined,
  now: number,
  place = '',
): Draft {
  const timeZone = zoneOf(event)
  const schedule = typedSchedule(event, timeZone)
  const weeks = Math.max(1, Math.ceil((now + DAY - event.start) / (7 * DAY)))
  return {
    ...detailsOf(event),
    ...withStart(schedule, addDays(schedule.start, 7 * weeks)),
    salt: newSalt(),
    timeZone,
    capacity: String(event.capacity),
    // A token that does not answer has no known decimals.
    deposit: token ? amountText(event.deposit, token.decimals) : '',
    currency: token?.verified ? event.token : 'other',
    otherToken: token?.verified ? '' : event.token,
    noShows: event.beneficiary ? 'named' : 'shared',
    beneficiary: event.beneficiary ?? '',
    access: event.access ?? 'OPEN',
    place,
    questions: typedQuestions(event.form?.questions),
  }
}
