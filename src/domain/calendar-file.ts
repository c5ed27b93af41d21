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

/** An iCalendar file. Importing it again after a reschedule updates the entry. */
export function calendarFile(event: CalendarEvent, pageUrl: string, now: number): string {
  const title = titleOf(event)
  const lines = [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'PRODID:-//Turnout//Turnout//EN',
    'BEGIN:VEVENT',
    `UID:${event.id}@turnout`,
    `SEQUENCE:${event.revision}`,
    `DTSTAMP:${utc(now)}`,
    `DTSTART:${utc(event.start)}`,
    `DTEND:${utc(event.end)}`,
    `SUMMARY:${text(title)}`,
    `LOCATION:${text(event.location)}`,
    `DESCRIPTION:${text([event.description, pageUrl].filter(Boolean).join('\n\n'))}`,
    `URL:${new URL(pageUrl).href}`,
    ...reminder(event.start - event.cutoff + NOTICE, `One hour left to cancel your RSVP: ${title}`),
    ...reminder(NOTICE, `Starts in one hour: ${title}`),
    'END:VEVENT',
    'END:VCALENDAR',
  ]
  return lines.map((line) => `${fold(line)}\r\n`).join('')
}
