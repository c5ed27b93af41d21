import { Temporal } from 'temporal-polyfill'

/**
 * What a clock on the wall shows: `2026-10-25T02:30`, as a `datetime-local` input gives it. Seconds
 * may follow, and then a UTC offset, which matters only where the clock shows that time twice.
 */
export type LocalTime = string

export interface Occurrence {
  seconds: number
  /** `+02:00` */
  offset: string
  /** Names this occurrence alone. */
  time: LocalTime
}

export type ResolvedTime =
  | { kind: 'exact'; seconds: number }
  /** The clocks jump over it. `next` is as far past the jump as the time asked for. */
  | { kind: 'skipped'; next: LocalTime }
  /** The clocks go back over it. `seconds` is set once the time says which occurrence it means. */
  | { kind: 'repeated'; occurrences: [Occurrence, Occurrence]; seconds: number | undefined }
  | { kind: 'invalid' }

const LOCAL_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d)?)([+-]\d\d:\d\d)?$/

function wallClock(time: LocalTime): Temporal.PlainDateTime | undefined {
  const [, wall] = LOCAL_TIME.exec(time) ?? []
  try {
    return wall ? Temporal.PlainDateTime.from(wall) : undefined
  } catch {
    return undefined
  }
}

function occurrenceOf(zoned: Temporal.ZonedDateTime): Occurrence {
  const time = zoned.toString({ timeZoneName: 'never', smallestUnit: 'second' })
  return { seconds: zoned.epochMilliseconds / 1000, offset: zoned.offset, time }
}

/** `zone` must be one that `knownZone` accepts. */
export function toLocalTime(seconds: number, zone: string): LocalTime {
  const instant = Temporal.Instant.fromEpochMilliseconds(seconds * 1000)
  return occurrenceOf(instant.toZonedDateTimeISO(zone)).time
}

/** `zone` must be one that `knownZone` accepts. */
export function resolveLocalTime(time: LocalTime, zone: string): ResolvedTime {
  const wall = wallClock(time)
  if (!wall) return { kind: 'invalid' }
  const earlier = wall.toZonedDateTime(zone, { disambiguation: 'earlier' })
  const later = wall.toZonedDateTime(zone, { disambiguation: 'later' })
  const [first, second] = [occurrenceOf(earlier), occurrenceOf(later)]
  if (first.seconds === second.seconds) return { kind: 'exact', seconds: first.seconds }
  if (!earlier.toPlainDateTime().equals(wall)) return { kind: 'skipped', next: second.time }
  const chosen = [first, second].find(({ offset }) => time.endsWith(offset))
  return { kind: 'repeated', occurrences: [first, second], seconds: chosen?.seconds }
}

/** The same time of day, whatever the clocks do in between. */
export function addDays(time: LocalTime, days: number): LocalTime {
  return wallClock(time)?.add({ days }).toString({ smallestUnit: 'minute' }) ?? time
}

/** Moves `time` as far on the wall clock as `to` is from `from`. It stays if any is incomplete. */
export function moveAlong(time: LocalTime, from: LocalTime, to: LocalTime): LocalTime {
  const [wall, before, after] = [time, from, to].map(wallClock)
  if (!wall || !before || !after) return time
  return wall.add(before.until(after)).toString({ smallestUnit: 'minute' })
}
