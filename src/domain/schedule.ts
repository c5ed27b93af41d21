import { DAY, HOUR, type TurnoutEvent } from './event.ts'
import { type LocalTime, moveAlong, resolveLocalTime, toLocalTime } from './local-time.ts'

export type Schedule = Pick<TurnoutEvent, 'start' | 'end' | 'cutoff'>

export interface TypedSchedule {
  start: LocalTime
  end: LocalTime
  /** Seconds before the start, or `custom` to use `cutoff`. */
  notice: string
  cutoff: LocalTime
}

export const NOTICES = [
  { value: '0', label: 'The start' },
  { value: String(HOUR), label: '1 hour before' },
  { value: String(DAY), label: '24 hours before' },
  { value: String(2 * DAY), label: '2 days before' },
  { value: String(7 * DAY), label: '1 week before' },
  { value: 'custom', label: 'Another time…' },
] as const

// The contract's limits.
export const LONGEST: number = 30 * DAY
const LATEST = 1e11

export function typedSchedule({ start, end, cutoff }: Schedule, zone: string): TypedSchedule {
  return {
    start: toLocalTime(start, zone),
    end: toLocalTime(end, zone),
    notice: NOTICES.find(({ value }) => Number(value) === start - cutoff)?.value ?? 'custom',
    cutoff: toLocalTime(cutoff, zone),
  }
}

/** A new start takes the end and the cutoff along. */
export function withStart(typed: TypedSchedule, start: LocalTime): TypedSchedule {
  return {
    start,
    end: moveAlong(typed.end, typed.start, start),
    notice: typed.notice,
    cutoff: moveAlong(typed.cutoff, typed.start, start),
  }
}

function secondsOf(time: LocalTime, zone: string): number | undefined {
  const resolved = resolveLocalTime(time, zone)
  return 'seconds' in resolved ? resolved.seconds : undefined
}

export interface ScheduleReading {
  /** Undefined while a time is missing. It may be set although there are errors. */
  schedule: Schedule | undefined
  errors: Partial<Record<keyof Schedule, string>>
}

/** `keptStart` is the start of an existing event, which it may keep even once that has passed. */
export function readSchedule(
  typed: TypedSchedule,
  zone: string,
  now: number,
  keptStart?: number,
): ScheduleReading {
  const start = secondsOf(typed.start, zone)
  const end = secondsOf(typed.end, zone)
  const isCustom = typed.notice === 'custom'
  const cutoff = isCustom ? secondsOf(typed.cutoff, zone) : start && start - Number(typed.notice)
  const errors: ScheduleReading['errors'] = {}
  const missing = 'Enter a date and a time.'

  if (start === undefined) errors.start = missing
  else if (start <= now && start !== keptStart) errors.start = 'The start must be in the future.'
  else if (start > LATEST) errors.start = 'That is too far in the future.'

  if (end === undefined) errors.end = missing
  else if (start !== undefined && !errors.start) {
    if (end <= start) errors.end = 'The end must be after the start.'
    else if (end <= now) errors.end = 'The end must be in the future.'
    else if (end - start > LONGEST || end > LATEST) errors.end = 'An event lasts at most 30 days.'
  }

  if (isCustom && (cutoff === undefined || cutoff < 0)) errors.cutoff = missing
  else if (cutoff && start && cutoff > start) errors.cutoff = 'This cannot be after the start.'

  const isComplete = start !== undefined && end !== undefined && cutoff !== undefined
  return { schedule: isComplete ? { start, end, cutoff } : undefined, errors }
}

export function scheduleArgument(schedule: Schedule): Record<keyof Schedule, bigint> {
  const { start, end, cutoff } = schedule
  return { start: BigInt(start), end: BigInt(end), cutoff: BigInt(cutoff) }
}
