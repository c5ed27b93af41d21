import { tooLong } from '@/domain/byte-limit.ts'
import type { EventDetails } from '@/domain/event.ts'
import { imageProblem, linkProblem, withScheme } from '@/domain/typed-link.ts'

export type Errors<Fields> = Partial<Record<keyof Fields, string>>

/** The contract's limits, in bytes of UTF-8. */
const LIMITS: Record<keyof EventDetails, number> = {
  name: 256,
  description: 8192,
  link: 1024,
  imageURL: 1024,
  location: 256,
  timeZone: 64,
}

/** Tidies typed details into what is sent, and says what is wrong with them. */
export function readDetails(typed: EventDetails): {
  details: EventDetails
  errors: Errors<EventDetails>
} {
  const details = {
    name: typed.name.trim(),
    description: typed.description.trimEnd(),
    link: withScheme(typed.link),
    imageURL: withScheme(typed.imageURL),
    location: typed.location.trim(),
    timeZone: typed.timeZone,
  }
  const problems: Errors<EventDetails> = {
    name: details.name ? undefined : 'Give the event a name.',
    link: linkProblem(details.link),
    imageURL: imageProblem(details.imageURL),
  }
  const errors: Errors<EventDetails> = {}
  for (const field of Object.keys(LIMITS) as (keyof EventDetails)[]) {
    const problem = tooLong(details[field], LIMITS[field]) ?? problems[field]
    if (problem) errors[field] = problem
  }
  return { details, errors }
}
