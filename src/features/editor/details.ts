import type { EventDetails } from '@/domain/event.ts'
import { webLink } from '@/domain/web-link.ts'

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

function withScheme(text: string): string {
  const link = text.trim()
  return link === '' || /^[a-z][a-z\d+-]*:(?!\d)/i.test(link) ? link : `https://${link}`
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
  const errors: Errors<EventDetails> = {}
  if (details.name === '') errors.name = 'Give the event a name.'
  if (details.link && !webLink(details.link)?.hostname.includes('.')) {
    errors.link = 'Enter a web address, such as https://example.org.'
  }
  if (details.imageURL && webLink(details.imageURL)?.protocol !== 'https:') {
    errors.imageURL = 'Enter an image’s address that starts with https://.'
  }
  for (const field of Object.keys(LIMITS) as (keyof EventDetails)[]) {
    const bytes = new TextEncoder().encode(details[field]).length
    if (bytes <= LIMITS[field]) continue
    errors[field] =
      `Too long: this takes ${bytes} bytes, and there is room for ${LIMITS[field]}. A plain letter is one byte, an emoji four.`
  }
  return { details, errors }
}
