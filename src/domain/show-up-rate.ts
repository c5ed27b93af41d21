import { phaseOf, type TurnoutEvent } from './event.ts'
import { isAtRisk, type Standing } from './standing.ts'

/** An account's seat, or place in line, at one event. */
export interface Place {
  event: TurnoutEvent
  standing: Standing
}

export interface Rate {
  came: number
  expected: number
}

/** Staying away counts only where it could cost the deposit. */
function isMissed({ event, standing }: Place, now: number): boolean {
  const isOver = ['ended', 'ready-to-settle', 'settled'].includes(phaseOf(event, now))
  return isOver && event.checkedIn > 0 && event.deposit > 0n && isAtRisk(event, standing)
}

/** At how many of the events that expected them a guest was checked in. */
export function showUpRate(places: Place[], now: number): Rate {
  const came = places.filter(
    ({ event, standing }) => standing.status === 'checked-in' && event.status !== 'CANCELLED',
  ).length
  return { came, expected: came + places.filter((place) => isMissed(place, now)).length }
}

/** A whole percentage. Only nobody is 0%, and only everybody is 100%. */
export function formatRate({ came, expected }: Rate): string {
  const percent = Math.round((100 * came) / expected)
  return `${came > 0 && came < expected ? Math.min(Math.max(percent, 1), 99) : percent}%`
}
