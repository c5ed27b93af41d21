import type { Hex } from '@/domain/hex.ts'

/** A full link to one of an event's pages in the present, to hand to other people. */
export function linkTo(eventId: Hex, page: '' | '/door' = ''): string {
  return new URL(`#/events/${eventId}${page}`, location.href).href
}
