import type { Hex } from '@/domain/hex.ts'
import { siteLink } from '@/domain/site-link.ts'

/** A full link to one of an event's pages in the present, to hand to other people. */
export function linkTo(eventId: Hex, page: '' | '/door' = ''): string {
  return siteLink(`/events/${eventId}${page}`)
}
