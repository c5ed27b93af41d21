import type { Hex } from '@/domain/hex.ts'
import { formatLinkKey, type LinkKey } from '@/domain/sealed/link-key.ts'
import { siteLink } from '@/domain/site-link.ts'

/**
 * A full link to one of an event's pages in the present, to hand to other people. The whole route is
 * in the fragment, so no server sees a key.
 */
export function linkTo(
  eventId: Hex,
  page: '' | '/door' | '/manage',
  ...keys: (LinkKey | undefined)[]
): string {
  const text = keys.flatMap((key) => (key ? formatLinkKey(key) : [])).join('.')
  return siteLink(`/events/${eventId}${page}${text && `?key=${text}`}`)
}
