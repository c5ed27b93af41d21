import { type EventDetails, HOUR, type TurnoutEvent, titleOf } from './event.ts'

type CalendarEvent = EventDetails &
  Pick<TurnoutEvent, 'id' | 'start' | 'end' | 'cutoff' | 'revision'>

/** How long before the cutoff, and before the start, each reminder rings. */
const NOTICE = HOUR
const MAX_LINE_BYTES = 75

/** RFC 5545 text. No line break survives, so nothing a host writes can start a property. */
function text(value: string): string {
  return value
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n|[\n\r\u0085\u2028\u2029]/g, '\\n')
    .replace(/(?!\t)\p{Cc}/gu, '')
}

function utc(seconds: number): string {
  return new Date(seconds * 1000).toISOString().replace(/[-:]|\.\d+/g, '')
}

/** Lines are limited in bytes, and must not be cut inside a character. */
function fold(line: string): string {
  const encoder = new TextEncoder()
  let folded = ''
  let used = 0
  for (const character of line) {
    const size = encoder.encode(character).length
    if (used + size > MAX_LINE_BYTES) {
      folded += '\r\n '
      used = 1
    }
    folded += character
    used += size
  }
  return folded
}

function reminder(secondsBeforeStart: number, message: string): string[] {
  return [
    'BEGIN:VALARM',
    'ACTION:DISPLAY',
    `TRIGGER:-PT${Math.ceil(secondsBeforeStart / 60)}M`,
    `DESCRIPTION:${text(message)}`,
    'END:VALARM',
  ]
}

function entry(
  event: CalendarEvent,
  pageUrl: string | undefined,
  stamp: number,
  more: string[],
): string[] {
  return [
    'BEGIN:VEVENT',
    `UID:${event.id}@turnout`,
    `SEQUENCE:${event.revision}`,
    `DTSTAMP:${utc(stamp)}`,
    `DTSTART:${utc(event.start)}`,
    `DTEND:${utc(event.end)}`,
    `SUMMARY:${text(titleOf(event))}`,
    `LOCATION:${text(event.location)}`,
    `DESCRIPTION:${text([event.description, pageUrl].filter(Boolean).join('\n\n'))}`,
    ...(pageUrl ? [`URL:${new URL(pageUrl).href}`] : []),
    ...more,
    'END:VEVENT',
  ]
}

function calendar(content: string[]): string {
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Turnout//Turnout//EN',
    ...content,
    'END:VCALENDAR',
  ]
  return lines.map((line) => `${fold(line)}\r\n`).join('')
}

/** An iCalendar file. Importing it again after a reschedule updates the entry. */
export function calendarFile(event: CalendarEvent, pageUrl: string, now: number): string {
  const title = titleOf(event)
  return calendar(
    entry(event, pageUrl, now, [
      ...reminder(
        event.start - event.cutoff + NOTICE,
        `One hour left to cancel your RSVP: ${title}`,
      ),
      ...reminder(NOTICE, `Starts in one hour: ${title}`),
    ]),
  )
}

export interface FeedEntry {
  event: CalendarEvent & Pick<TurnoutEvent, 'status'>
  url: string | undefined
  changedAt: number
}

/** RFC 5545 wants a calendar to have some component. This one says nothing. */
const UTC_ZONE = [
  'BEGIN:VTIMEZONE',
  'TZID:UTC',
  'BEGIN:STANDARD',
  'DTSTART:19700101T000000',
  'TZOFFSETFROM:+0000',
  'TZOFFSETTO:+0000',
  'END:STANDARD',
  'END:VTIMEZONE',
]

/** A calendar to subscribe to. It has no reminders, since its reader has joined none of the events. */
export function calendarFeed(name: string, entries: FeedEntry[]): string {
  const events = entries.flatMap(({ event, url, changedAt }) =>
    event.status === 'CANCELLED'
      ? entry({ ...event, revision: event.revision + 1 }, url, changedAt, ['STATUS:CANCELLED'])
      : entry(event, url, changedAt, []),
  )
  return calendar([
    // The standard's name for each, then the one that Apple, Google or Outlook began with.
    `NAME:${text(name)}`,
    `X-WR-CALNAME:${text(name)}`,
    'REFRESH-INTERVAL;VALUE=DURATION:PT1H',
    'X-PUBLISHED-TTL:PT1H',
    ...(events.length > 0 ? events : UTC_ZONE),
  ])
}
