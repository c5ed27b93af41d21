import { afterEach, expect, it, vi } from 'vitest'
import { resolveLocalTime } from '@/domain/local-time.ts'
import { RENAMED_ZONES, zoneOf } from '@/domain/time-zone.ts'
import { ZONE_CITIES } from './zone-cities.ts'
import { findPlaces, placesIn, zoneOptions } from './zones.ts'

afterEach(() => vi.restoreAllMocks())

const offered = () => zoneOptions('UTC').map(({ value }) => value)
const places = placesIn(offered())

it.each([
  ['old', [...RENAMED_ZONES.keys()]],
  ['current', [...RENAMED_ZONES.values()]],
  ['old and current', [...RENAMED_ZONES].flat()],
])('offers each zone once, by its current name, where the browser lists %s names', (_, listed) => {
  vi.spyOn(Intl, 'supportedValuesOf').mockReturnValue(listed)
  expect(offered().sort()).toEqual([...new Set(RENAMED_ZONES.values()), 'UTC'].sort())
})

it('opens what was stored under an old name at the same time, under the current one', () => {
  for (const [old, current] of RENAMED_ZONES) {
    for (const timeZone of [old, old.toLowerCase(), current]) {
      expect(zoneOf({ timeZone })).toBe(current)
    }
    const time = '2027-07-01T12:00'
    expect(resolveLocalTime(time, current)).toEqual(resolveLocalTime(time, old))
  }
})

it('has a zone for every city that it lists', () => {
  expect(offered()).toEqual(expect.arrayContaining(Object.keys(ZONE_CITIES)))
})

it.each([
  ['kyiv', 'Europe/Kyiv'],
  ['KIEV', 'Europe/Kyiv'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Calcutta', 'Asia/Kolkata'],
  ['mumb', 'Asia/Kolkata'],
  ['Hồ Chí Minh', 'Asia/Ho_Chi_Minh'],
  ['saigon', 'Asia/Ho_Chi_Minh'],
  ['Godthåb', 'America/Nuuk'],
  ['São Paulo', 'America/Sao_Paulo'],
  [' new_york ', 'America/New_York'],
  ['hongkong', 'Asia/Hong_Kong'],
  ['port au prince', 'America/Port-au-Prince'],
  ['St. John’s', 'America/St_Johns'],
  ['İSTANBUL', 'Europe/Istanbul'],
  ['lodz', 'Europe/Warsaw'],
  ['Porto', 'Europe/Lisbon'],
  ['Lyon, France', 'Europe/Paris'],
  ['San Jose', undefined],
  ['Atlantis', undefined],
  ['…', undefined],
])('takes %j for %s', (text, zone) => {
  expect(findPlaces(places, text).sure).toBe(zone)
})

it('offers each place that shares a name', () => {
  expect(findPlaces(places, 'san jose').matches.map(({ zone }) => zone)).toEqual([
    'America/Costa_Rica',
    'America/Los_Angeles',
  ])
})
