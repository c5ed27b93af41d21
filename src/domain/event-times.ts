import { DAY, HOUR } from './event.ts'
import { dateFormatter, knownZone } from './time-format.ts'

interface Span {
  start: number
  end: number
}

export interface SpanText {
  /** `Saturday, December 20, 2026` */
  days: string
  /** `6:30 – 9:00 PM GMT+1` */
  hours: string
}

const CLOCK = { hour: 'numeric', minute: '2-digit' } as const
const SHORT_DAY = { weekday: 'short', month: 'short', day: 'numeric' } as const
/** Up to this long, an event that runs past midnight is still one night. */
const LONGEST_NIGHT = 12 * HOUR

function write(seconds: number, options: Intl.DateTimeFormatOptions, zone?: string): string {
  return dateFormatter({ ...options, timeZone: knownZone(zone) }).format(seconds * 1000)
}

/** By the calendar, since a day can have 23 or 25 hours. The midnight that closes a day is part of it. */
function endsOnFirstDay({ start, end }: Span, zone?: string): boolean {
  const day = (seconds: number): string => write(seconds, SHORT_DAY, zone)
  const isWholeDay = write(start, CLOCK, zone) === write(end, CLOCK, zone)
  return day(start) === day(isWholeDay ? end : Math.max(start, end - 1))
}

/** When an event is, on the clocks of a zone. An unknown zone gives the viewer's. */
export function describeSpan(span: Span, zone?: string): SpanText {
  const { start, end } = span
  const timeZone = knownZone(zone)
  const zoneAt = (seconds: number): string | undefined =>
    dateFormatter({ timeZoneName: 'short', timeZone })
      .formatToParts(seconds * 1000)
      .find(({ type }) => type === 'timeZoneName')?.value

  // The clocks may change during the event, and then each end names its own offset.
  const named = { ...CLOCK, timeZoneName: 'short' } as const
  const from = write(start, zoneAt(start) === zoneAt(end) ? CLOCK : named, zone)
  const hours = `${from} – ${write(end, named, zone)}`
  const firstDay = write(start, { dateStyle: 'full' }, zone)
  if (endsOnFirstDay(span, zone)) return { days: firstDay, hours }
  if (end - start <= LONGEST_NIGHT) {
    return { days: firstDay, hours: `${hours} on ${write(end, SHORT_DAY, zone)}` }
  }
  const range = dateFormatter({ ...SHORT_DAY, year: 'numeric', timeZone })
  return { days: range.formatRange(start * 1000, end * 1000), hours }
}

/** Whether the viewer's clock shows what the zone's does, at both ends, whatever the two are called. */
export function isOnViewersClock({ start, end }: Span, zone: string): boolean {
  const wall = { ...SHORT_DAY, ...CLOCK }
  return [start, end].every((time) => write(time, wall, zone) === write(time, wall))
}

/** ` – Sun, Dec 21`, to follow the start of an event that is longer than a day or a night. */
export function untilLastDay(span: Span, zone: string): string {
  const isShort = span.end - span.start <= LONGEST_NIGHT || endsOnFirstDay(span, zone)
  return isShort ? '' : ` – ${write(span.end, SHORT_DAY, zone)}`
}

/** `Sat, Dec 20, 6:30 PM GMT+1`, with the year in place of the weekday if it is far from `now`. */
export function formatStart(start: number, zone: string, now: number): string {
  const isFar = Math.abs(start - now) > 180 * DAY
  const day = isFar ? ({ ...SHORT_DAY, weekday: undefined, year: 'numeric' } as const) : SHORT_DAY
  return write(start, { ...day, ...CLOCK, timeZoneName: 'short' }, zone)
}
