import type { Hex } from '@/domain/hex.ts'
import { siteLink } from '@/domain/site-link.ts'
import { calendarFeedUrl } from '@/ui/PublishedPart.tsx'
import { useRead } from '../use-read.ts'

async function readPublishedEvents(): Promise<unknown[]> {
  const response = await fetch('./published.json', { cache: 'no-cache', priority: 'low' })
  const { version, events } = await response.json()
  return version === 1 && Array.isArray(events) ? events : []
}

/** An event's published page, which previews in a chat, or else its route in the app. */
export function useShareLink(id: Hex): string {
  const { data } = useRead(['published'], readPublishedEvents, { skip: !calendarFeedUrl })
  const route = siteLink(`/events/${id}`)
  return data?.includes(id) ? new URL(`e/${id}/`, route).href : route
}
