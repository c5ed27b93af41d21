import fc from 'fast-check'
import ICAL from 'ical.js'
import { expect, it } from 'vitest'
import { calendarFile } from './calendar-file.ts'
import { HOUR, NO_DETAILS } from './event.ts'

const START = 1_800_000_000
const PAGE = 'https://example.org/#/events/0xab'
const event = {
  ...NO_DETAILS,
  id: '0xab',
  start: START,
  end: START + 2 * HOUR,
  cutoff: START - 24 * HOUR,
  revision: 0,
} as const

function read(change = {}) {
  const file = calendarFile({ ...event, ...change }, PAGE, START - 48 * HOUR)
  const entries = new ICAL.Component(ICAL.parse(file)).getAllSubcomponents()
  expect(entries).toHaveLength(1)
  return { file, entry: entries[0]! }
}

it('rings an hour before the cutoff and an hour before the start', () => {
  const { entry } = read()
  const triggers = entry
    .getAllSubcomponents('valarm')
    .map((alarm) => (alarm.getFirstPropertyValue('trigger') as ICAL.Duration).toSeconds())
  expect(triggers).toEqual([-25 * HOUR, -HOUR])
  const { startDate, endDate, summary } = new ICAL.Event(entry)
  expect([startDate.toUnixTime(), endDate.toUnixTime()]).toEqual([event.start, event.end])
  expect(summary).toBe('Untitled event')
})

it('keeps its id and counts up when the event is rescheduled', () => {
  const [before, after] = [read(), read({ revision: 1 })].map(({ entry }) => new ICAL.Event(entry))
  expect(after!.uid).toBe(before!.uid)
  expect([before!.sequence, after!.sequence]).toEqual([0, 1])
})

it('writes the last time that the contract accepts', () => {
  expect(read({ start: 1e11 - 1, end: 1e11, cutoff: 0 }).file).toContain('DTEND:51381116T094640Z')
})

it('gives back any printable text, in lines of at most 75 bytes', () => {
  const piece = fc.constantFrom('a', ' ', '\\', '\\n', ';', ',', ':', '"', '\n', 'é', '金', '👩‍👧')
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 200, size: 'max' }), (text) => {
      const { file, entry } = read({ location: `${text}.`, description: `${text}.` })
      expect(entry.getFirstPropertyValue('location')).toBe(`${text}.`)
      expect(entry.getFirstPropertyValue('description')).toBe(`${text}.\n\n${PAGE}`)
      for (const line of file.split('\r\n')) {
        expect(Buffer.byteLength(line)).toBeLessThanOrEqual(75)
        expect(Buffer.from(line).toString()).toBe(line)
      }
    }),
    { seed: 1, numRuns: 60 },
  )
})

it('lets no text add a line of its own', () => {
  const names = (file: string) => file.split(/\r\n(?! )/).map((line) => line.split(':')[0])
  const attack = fc.constantFrom('\r', '\n', '\u2028', '\u0085', '\0', 'END:VEVENT', 'ATTACH:x')
  const text = fc.string({ unit: fc.oneof(attack, fc.string({ unit: 'binary' })) })
  fc.assert(
    fc.property(text, text, text, (name, description, location) => {
      const { file } = read({ name, description, location })
      expect(names(file)).toEqual(names(read().file))
      expect(file.replace(/\r\n|\t/g, '')).not.toMatch(/[\p{Cc}\u2028\u2029]/u)
    }),
    { seed: 1, numRuns: 60 },
  )
})
