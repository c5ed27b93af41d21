import { foldText } from '@/domain/search-text.ts'
import { knownZone } from '@/domain/time-format.ts'
import { RENAMED_ZONES, zoneCity } from '@/domain/time-zone.ts'
import type { Option } from '@/ui/SelectField.tsx'
import { ZONE_CITIES } from './zone-cities.ts'

/** The city comes first, so that typing its name in the list finds it. */
export function zoneLabel(zone: string): string {
  const region = zone.split('/').at(-2)
  return region ? `${zoneCity(zone)} (${region.replaceAll('_', ' ')})` : zone
}

/** This browser's zones under their current names, and `chosen`. */
export function zoneOptions(chosen: string): Option[] {
  const listed = Intl.supportedValuesOf('timeZone').map(
    (zone) => knownZone(RENAMED_ZONES.get(zone)) ?? zone,
  )
  return [...new Set([chosen, 'UTC', ...listed])]
    .map((value) => ({ value, label: zoneLabel(value) }))
    .sort((a, b) => a.label.localeCompare(b.label))
}

export interface Place {
  name: string
  zone: string
  /** Its words, each after a space. */
  folded: string
}

const fold = (text: string): string =>
  ` ${foldText(text.replace(/[\s_/,\p{Dash}]+/gu, ' ')).trim()}`

/** Every name by which one of `zones` can be found. */
export function placesIn(zones: string[]): Place[] {
  const named = [
    ...zones.map((zone) => ({ name: zoneCity(zone), zone })),
    ...Object.entries(ZONE_CITIES).flatMap(([zone, cities]) =>
      cities.split(', ').map((name) => ({ name, zone })),
    ),
    ...[...RENAMED_ZONES].map(([old, zone]) => ({ name: zoneCity(old), zone })),
    ...zones.map((zone) => ({ name: zone, zone })),
    ...[...RENAMED_ZONES].map(([name, zone]) => ({ name, zone })),
  ]
  return named
    .filter(({ zone }) => zones.includes(zone))
    .map((place) => ({ ...place, folded: fold(place.name) }))
}

export interface Found {
  /** Best first, and one for each zone. */
  matches: Place[]
  /** The zone, where the text leaves no doubt. */
  sure: string | undefined
}

export function findPlaces(places: Place[], text: string): Found {
  const wanted = fold(text)
  if (wanted === ' ') return { matches: [], sure: undefined }
  const joined = (words: string): string => words.replaceAll(' ', '')
  const exact = places.filter(({ folded }) => joined(folded) === joined(wanted))
  const ranked = [
    ...exact,
    ...places.filter(({ folded }) => folded.startsWith(wanted)),
    ...places.filter(({ folded }) => folded.includes(wanted)),
  ]
  const matches = ranked.filter(
    (place, at) => ranked.findIndex(({ zone }) => zone === place.zone) === at,
  )
  // `Lyon, France` names a city first.
  if (matches.length === 0 && text.includes(','))
    return findPlaces(places, text.split(',')[0] ?? '')
  return { matches, sure: exact.length > 0 || matches.length === 1 ? matches[0]?.zone : undefined }
}
