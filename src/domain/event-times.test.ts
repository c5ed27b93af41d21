import { expect, it } from 'vitest'
import { DAY, HOUR } from './event.ts'
import { describeSpan, formatStart, untilLastDay } from './event-times.ts'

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

it.each([
  ['Saturday 10:00 to Sunday 09:00', '2027-03-06T10:00+01:00', 23, /6.*7/],
  ['over the year’s end', '2027-12-31T15:00+01:00', 20, /2027.*2028/],
  ['10:00 to 10:00 as the clocks go forward', '2027-03-27T10:00+01:00', 23, /27.*28/],
  ['midnight to midnight', '2027-03-06T00:00+01:00', 24, /6.*7/],
])('names the last day of %s, on the page and on a card', (_, start, hours, days) => {
  const event = span(start, hours * HOUR)
  expect(describeSpan(event, 'Europe/Berlin').days).toMatch(days)
  expect(untilLastDay(event, 'Europe/Berlin')).toMatch(/^ – .*\d/)
})

it.each([
  ['ends at midnight', '2027-03-05T10:00+01:00', 14],
  ['fills a day of 25 hours', '2027-10-31T00:00+02:00', 24.5],
])('gives one day to an event that %s', (_, start, hours) => {
  const event = span(start, hours * HOUR)
  const morning = describeSpan(span(start, HOUR), 'Europe/Berlin')
  expect(describeSpan(event, 'Europe/Berlin').days).toBe(morning.days)
  expect(describeSpan(event, 'Europe/Berlin').hours).not.toContain(' on ')
  expect(untilLastDay(event, 'Europe/Berlin')).toBe('')
})

it('says on which day a night ends, by each zone’s own calendar', () => {
  const night = span('2027-03-16T22:00+01:00', 4 * HOUR)
  expect(describeSpan(night, 'Europe/Berlin').hours).toMatch(/ on .*17/)
  expect(describeSpan(night, 'America/New_York').hours).not.toContain(' on ')
})
