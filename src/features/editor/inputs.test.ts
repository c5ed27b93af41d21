import { describe, expect, test } from 'vitest'
import { readCapacity } from '@/domain/capacity.ts'
import { DAY, HOUR } from '@/domain/event.ts'
import { readSchedule, typedSchedule } from '@/domain/schedule.ts'
import { zoneOf } from '@/domain/time-zone.ts'
import { readDetails } from './details.ts'
import { copyOf } from './draft.ts'

const utc = (text) => Date.parse(`${text}Z`) / 1000
const now = utc('2027-03-01T12:00')
const blank = {
  name: 'Picnic',
  description: '',
  link: '',
  imageURL: '',
  location: '',
  timeZone: 'UTC',
}

describe('details', () => {
  test.each([
    [' example.org/a ', 'https://example.org/a'],
    ['example.org:8443', 'https://example.org:8443'],
    ['HTTP://example.org', 'HTTP://example.org'],
  ])('take %j as a link', (link, sent) => {
    expect(readDetails({ ...blank, link })).toEqual({
      details: { ...blank, link: sent },
      errors: {},
    })
  })

  test.each([
    ['name', ' ', 'Give the event a name'],
    ['name', '🎉'.repeat(65), 'takes 260 bytes, and there is room for 256'],
    ['link', 'javascript:alert(1)', 'web address'],
    ['link', 'ask at the bar', 'web address'],
    ['imageURL', 'http://example.org/a.png', 'starts with https://'],
  ])('refuse a bad %s (%#)', (field, text, cause) => {
    expect(readDetails({ ...blank, [field]: text }).errors).toEqual({
      [field]: expect.stringContaining(cause),
    })
  })
})

describe('a schedule', () => {
  const typed = { start: '2027-03-10T18:00', end: '2027-03-10T20:00', notice: '3600', cutoff: '' }

  test('is read in its zone', () => {
    const start = utc('2027-03-10T09:00')
    expect(readSchedule(typed, 'Asia/Tokyo', now)).toEqual({
      schedule: { start, end: start + 2 * HOUR, cutoff: start - HOUR },
      errors: {},
    })
  })

  test.each([
    [{ start: '' }, { start: 'Enter a date and a time.' }],
    [{ start: '2027-03-01T12:00' }, { start: 'The start must be in the future.' }],
    [{ start: '6027-03-10T18:00' }, { start: 'That is too far in the future.' }],
    [{ end: typed.start }, { end: 'The end must be after the start.' }],
    [{ end: '2027-04-09T18:01' }, { end: 'An event lasts at most 30 days.' }],
    [{ end: '2027-04-09T18:00' }, {}],
    [
      { notice: 'custom', cutoff: '2027-03-10T18:01' },
      { cutoff: 'This cannot be after the start.' },
    ],
  ])('with %j gives %j', (change, errors) => {
    expect(readSchedule({ ...typed, ...change }, 'UTC', now).errors).toEqual(errors)
  })

  test('that is under way keeps its start to the second', () => {
    const schedule = { start: now - 77, end: now + HOUR, cutoff: now - 999 }
    const again = readSchedule(
      typedSchedule(schedule, 'Europe/Berlin'),
      'Europe/Berlin',
      now,
      schedule.start,
    )
    expect(again).toEqual({ schedule, errors: {} })
  })
})

test('a capacity is never below the seats taken, nor more than the contract holds', () => {
  expect(readCapacity('1,200', 1200)).toEqual({ capacity: 1200 })
  expect(readCapacity('2', 3).error).toContain('already hold 3 seats')
  expect(readCapacity('4294967296').error).toContain('4,294,967,295')
})

test.each(['PST', 'europe/berlin', 'Mars/Olympus_Mons', '', '\0'])(
  'times can be entered for an event in the zone %j',
  (timeZone) => {
    const schedule = { start: now + DAY, end: now + 2 * DAY, cutoff: now }
    const zone = zoneOf({ timeZone })
    expect(readSchedule(typedSchedule(schedule, zone), zone, now)).toEqual({ schedule, errors: {} })
  },
)

test('a copy falls on the next such weekday, at the same time on the clock', () => {
  const start = utc('2027-02-04T18:00')
  const event = {
    ...blank,
    timeZone: 'Europe/Berlin',
    start,
    end: start + HOUR,
    cutoff: start - DAY,
    capacity: 9,
    deposit: 1_234_000n,
  }
  const token = { address: '0x01', decimals: 6, verified: true }
  expect(copyOf(event, token, utc('2027-03-30T12:00'))).toMatchObject({
    start: '2027-04-01T19:00',
    end: '2027-04-01T20:00',
    notice: String(DAY),
    deposit: '1.2340',
  })
})
