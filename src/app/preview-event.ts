import { titleOf } from '@/domain/event.ts'
import { type Hex, parseEventId } from '@/domain/hex.ts'
import { isListed } from '@/domain/listing.ts'
import { site } from '@/domain/site.ts'
import { titleClass } from '@/features/event-page/layout.ts'
import { EventDocument, type EventQuery } from '@/generated/graphql.ts'
import { askEarly } from '@/graph/present.ts'
import { coverArt } from '@/ui/cover-art.ts'

/** By event id, so that the app's own skeleton goes on showing the title. */
export const previewedTitles: Map<string, string> = new Map()

/** The event whose page the address bar names. */
export function linkedEvent(): Hex | undefined {
  return parseEventId(/^#\/events\/(\w+)\/?(\?|$)/.exec(location.hash)?.[1] ?? '')
}

/** Fills the cover and the title into the skeleton that index.html carries. */
export function previewEvent(id: Hex, configured: Promise<void>): void {
  // The development server's page has none.
  const skeleton = document.querySelector('[data-event-preview]')
  skeleton?.querySelector('img')?.setAttribute('src', coverArt(id))
  skeleton?.removeAttribute('hidden')
  if (/[?&]block=/.test(location.hash)) return

  async function showTitle(): Promise<void> {
    await configured
    const { event } = (await askEarly(EventDocument, { id })) as EventQuery
    if (!event || !isListed(site().site, { id, host: event.eventOwner })) return
    const title = titleOf(event)
    previewedTitles.set(id, title)
    const slot = skeleton?.querySelector('bdi')
    slot?.replaceChildren(title)
    slot?.parentElement?.setAttribute('class', titleClass(title))
  }
  // The app asks again, and says what is wrong.
  showTitle().catch(() => {})
}
