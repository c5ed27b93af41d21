import { parseCount } from './amount.ts'
import { plural } from './plural.ts'

/** The contract keeps it in 32 bits. */
const MOST_SEATS = 2 ** 32 - 1

export function readCapacity(text: string, taken = 0): { capacity?: number; error?: string } {
  const capacity = parseCount(text)
  if (capacity === undefined) return { error: 'Enter a whole number, such as 50.' }
  if (capacity === 0) return { error: 'An event needs at least one seat.' }
  if (capacity > MOST_SEATS) return { error: `The most is ${plural(MOST_SEATS, 'seat')}.` }
  if (capacity >= taken) return { capacity }
  return { error: `Guests already hold ${plural(taken, 'seat')}. To go lower, release some first.` }
}
