// The kinds of mail, whom each is true for, and when the timed ones are due.
import {
  DAY,
  HOUR,
  isClosed,
  LAPSE_DELAY,
  phaseOf,
  SETTLE_DELAY,
  type TurnoutEvent,
} from '../../src/domain/event.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { isAtRisk, owedTo, type Standing } from '../../src/domain/standing.ts'

export interface MailedEvent extends TurnoutEvent {
  coHosts: Hex[]
  /** The exact place or call link as it is sealed, or `0x`. */
  sealedPlace: Hex
}

export interface Situation {
  event: MailedEvent
  standing: Standing
  now: number
}

/**
 * Seconds from one of the event's times. Each person gets one mail: at the first of these that
 * comes after they joined and subscribed.
 */
export const TIMED = {
  cutoff: { from: 'cutoff', offsets: [-DAY, -HOUR] },
  start: { from: 'start', offsets: [-3 * HOUR, -HOUR] },
  settle: { from: 'end', offsets: [SETTLE_DELAY, LAPSE_DELAY - 2 * DAY] },
  lapsed: { from: 'end', offsets: [LAPSE_DELAY] },
} as const

export type TimedKind = keyof typeof TIMED

export function dueTimes(kind: TimedKind, event: TurnoutEvent): number[] {
  return TIMED[kind].offsets.map((offset) => event[TIMED[kind].from] + offset)
}

const isAhead = ({ event, now }: Situation): boolean =>
  !isClosed(phaseOf(event, now)) && now < event.end
const hasSeat = (at: Situation): boolean => isAhead(at) && at.standing.status === 'seated'
const hasJoined = ({ standing }: Situation): boolean => standing.status !== 'none'
const isOwed = ({ event, standing, now }: Situation): boolean => owedTo(event, standing, now) > 0n
const isNear = (kind: 'cutoff' | 'start', { event, now }: Situation): boolean =>
  now >= Math.min(...dueTimes(kind, event)) && now < event[kind]

export const IS_TRUE = {
  seat: hasSeat,
  promoted: hasSeat,
  declined: () => true,
  removed: () => true,
  moved: (at) => isAhead(at) && hasJoined(at) && at.standing.revision !== at.event.revision,
  cancelled: hasJoined,
  announcement: hasJoined,
  credit: () => true,
  settled: isOwed,
  lapsed: (at) => phaseOf(at.event, at.now) === 'lapsed' && isOwed(at),
  // A waiting guest can be given a seat, and with it the risk, until the last second.
  cutoff: (at) =>
    isAhead(at) &&
    isNear('cutoff', at) &&
    (isAtRisk(at.event, at.standing) ||
      (at.standing.status === 'waiting' && at.standing.revision === at.event.revision)),
  start: (at) => hasSeat(at) && isNear('start', at),
  requests: (at) => isAhead(at) && at.event.waiting > 0,
  settle: ({ event, now }) =>
    phaseOf(event, now) === 'ready-to-settle' &&
    event.deposit > 0n &&
    event.seats + event.waiting > event.checkedIn,
} satisfies Record<string, (at: Situation) => boolean>

export type Kind = keyof typeof IS_TRUE

/** These ask for something to be done, so they are checked again just before they are sent. */
export function isReminder(kind: Kind): boolean {
  return kind in TIMED || kind === 'settled' || kind === 'requests'
}

/** One thing to tell, to any number of people. */
export interface Notice {
  kind: Kind
  /** As it was when this happened. */
  event: MailedEvent
  /** An announcement's. Undefined if it is sealed. */
  text?: string
  /** A credit's. */
  amount?: bigint
  /** What a move changed, if that is known. */
  changed?: 'time' | 'place' | 'time and place' | 'cutoff'
  /** A limit held it back, so it is checked again like a reminder. */
  wasHeld?: boolean
}

export interface Mailing {
  notice: Notice
  to: Map<Hex, Standing>
}
