import type { TurnoutEvent } from './event.ts'
import { isAtRisk, type Standing } from './standing.ts'

/** An account's seat, or place in line, at one event. */
export interface Place {
  event: TurnoutEvent
  standing: Standing
}

/** Staying away counts only where it could cost the deposit. */
function isMissed({ event, standing }: Place, now: number): boolean {
  const tookAttendance = event.status !== 'CANCELLED' && event.checkedIn > 0
  return now >= event.end && tookAttendance && isAtRisk(event, standing)
}

/** At how many of the events that expected them a guest was checked in. */
export function showUpRate(places: Place[], now: number): { came: number; expected: number } {
  const came = places.filter(({ standing }) => standing.status === 'checked-in').length
  return { came, expected: came + places.filter((place) => isMissed(place, now)).length }
}
