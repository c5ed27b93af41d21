import { expect, it } from 'vitest'
import { DAY, HOUR } from './event.ts'
import { describeSpan, formatStart } from './event-times.ts'

// The wording follows the machine's locale, so these look only at the numbers.
const at = (time: string) => Date.parse(time) / 1000
const span = (time: string, length: number) => ({ start: at(time), end: at(time) + length })

it('keeps an evening that runs past midnight on its first day', () => {
  const { days, hours } = describeSpan(span('2027-03-05T14:15:00Z', 2 * HOUR), 'Asia/Tokyo')
  expect(days).not.toContain('6')
  expect(hours).toMatch(/(11|23).15.* – 0?1.15/)
})

it('names both days of a longer event', () => {
  expect(describeSpan(span('2027-03-05T12:00:00Z', 3 * DAY), 'UTC').days).toMatch(/5.*8/)
})

it('names both offsets when the clocks change during the event', () => {
  const { hours } = describeSpan(span('2027-10-30T23:00:00Z', 4 * HOUR), 'Europe/Berlin')
  expect(hours).toMatch(/(\+2|CEST|MESZ).* – .*(\+1|CET|MEZ)/)
})

it('falls back on the viewer’s zone for an unknown one', () => {
  const evening = span('2027-03-05T18:00:00Z', HOUR)
  expect(describeSpan(evening, 'Mars/Olympus')).toEqual(describeSpan(evening))
})

it('gives the year only of a distant start', () => {
  const start = at('2027-03-05T18:00:00Z')
  expect(formatStart(start, 'UTC', start - 30 * DAY)).not.toContain('2027')
  expect(formatStart(start, 'UTC', start + 300 * DAY)).toContain('2027')
})
