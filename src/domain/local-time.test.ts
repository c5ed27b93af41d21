import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { addDays, moveAlong, resolveLocalTime, toLocalTime } from './local-time.ts'

const utc = (text) => Date.parse(`${text}Z`) / 1000
const seeded = { seed: 230, numRuns: 300 }
const zones = fc.constantFrom(
  'UTC',
  'Europe/Berlin',
  'America/New_York',
  'America/Santiago',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
)

describe('a local time', () => {
  test('is read in the zone given', () => {
    expect(resolveLocalTime('2027-07-01T18:00', 'Asia/Kathmandu')).toEqual({
      kind: 'exact',
      seconds: utc('2027-07-01T12:15'),
    })
  })

  test.each([
    ['Europe/Berlin', '2027-03-28T02:30', '2027-03-28T03:30:00+02:00'],
    ['Australia/Lord_Howe', '2027-10-03T02:15', '2027-10-03T02:45:00+11:00'],
    ['Pacific/Apia', '2011-12-30T12:00', '2011-12-31T12:00:00+14:00'],
  ])('that %s skips is not guessed', (zone, time, next) => {
    expect(resolveLocalTime(time, zone)).toEqual({ kind: 'skipped', next })
  })

  test('that occurs twice has no value until one is chosen', () => {
    const resolved = resolveLocalTime('2027-11-07T01:30', 'America/New_York')
    expect(resolved).toMatchObject({
      kind: 'repeated',
      seconds: undefined,
      occurrences: [
        { offset: '-04:00', seconds: utc('2027-11-07T05:30') },
        { offset: '-05:00', seconds: utc('2027-11-07T06:30') },
      ],
    })
    for (const { time, seconds } of resolved.occurrences) {
      expect(resolveLocalTime(time, 'America/New_York')).toMatchObject({ seconds })
    }
  })

  test.each(['', '2027-02-30T10:00', '2027-01-01T25:00', '2027-01-01', '20270-01-01T10:00'])(
    '%j is invalid',
    (time) => expect(resolveLocalTime(time, 'UTC')).toEqual({ kind: 'invalid' }),
  )

  test('moves by the clock on the wall', () => {
    expect(addDays('2027-03-25T19:00:00+01:00', 7)).toBe('2027-04-01T19:00')
    expect(moveAlong('2027-03-25T23:00', '2027-03-25T19:00', '2027-04-01T21:00')).toBe(
      '2027-04-02T01:00',
    )
    expect(moveAlong('2027-03-25T23:00', '2027-03-25T19:00', '')).toBe('2027-03-25T23:00')
  })

  test('names the instant that it was made from, around clock changes too', () => {
    const changes = ['2027-10-31T01:00', '2027-11-07T06:00', '2027-04-03T15:00', '2027-04-04T03:00']
    const nearChange = fc
      .tuple(fc.constantFrom(...changes), fc.integer({ min: -4000, max: 4000 }))
      .map(([change, offset]) => utc(change) + offset)
    const instants = fc.oneof(nearChange, fc.integer({ min: 1e9, max: 4e9 }))
    const property = fc.property(instants, zones, (seconds, zone) => {
      expect(resolveLocalTime(toLocalTime(seconds, zone), zone)).toMatchObject({ seconds })
    })
    fc.assert(property, seeded)
  })

  test('of any text is invalid, or shows that very time on the clock', () => {
    const shaped = fc.stringMatching(/^\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-6]\d$/)
    const property = fc.property(fc.oneof(shaped, fc.string()), zones, (text, zone) => {
      const resolved = resolveLocalTime(text, zone)
      if (resolved.kind === 'exact') expect(toLocalTime(resolved.seconds, zone)).toContain(text)
      else expect(['invalid', 'skipped', 'repeated']).toContain(resolved.kind)
    })
    fc.assert(property, seeded)
  })
})
