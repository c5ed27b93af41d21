import { DAY } from './event.ts'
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

/** When an event is, on the clocks of a zone. An unknown zone gives the viewer's. */
export function describeSpan({ start, end }: Span, zone?: string): SpanText {
  const timeZone = knownZone(zone)
  const write = (seconds: number, options: Intl.DateTimeFormatOptions): string =>
    dateFormatter({ ...options, timeZone }).format(seconds * 1000)
  const zoneAt = (seconds: number): string | undefined =>
    dateFormatter({ timeZoneName: 'short', timeZone })
      .formatToParts(seconds * 1000)
      .find(({ type }) => type === 'timeZoneName')?.value

  // The clocks may change during the event, and then each end names its own offset.
  const from = write(
    start,
    zoneAt(start) === zoneAt(end) ? CLOCK : { ...CLOCK, timeZoneName: 'short' },
  )
  const hours = `${from} – ${write(end, { ...CLOCK, timeZoneName: 'short' })}`
  // An evening that runs past midnight is still one evening.
  if (end - start < DAY) return { days: write(start, { dateStyle: 'full' }), hours }
  const day = { weekday: 'short', month: 'short', day: 'numeric', year: 'numeric' } as const
  const days = dateFormatter({ ...day, timeZone }).formatRange(start * 1000, end * 1000)
  return { days, hours }
}

/** `Sat, Dec 20, 6:30 PM GMT+1`, with the year in place of the weekday if it is far from `now`. */
export function formatStart(start: number, zone: string, now: number): string {
  const isFar = Math.abs(start - now) > 180 * DAY
  return dateFormatter({
    ...(isFar ? { year: 'numeric' } : { weekday: 'short' }),
    month: 'short',
    day: 'numeric',
    ...CLOCK,
    timeZoneName: 'short',
    timeZone: knownZone(zone),
  }).format(start * 1000)
}
