import { titleOf } from '@/domain/event.ts'
import { type Hex, parseEventId } from '@/domain/hex.ts'
import { titleClass } from '@/features/event-page/layout.ts'
import { EventDocument, type EventQuery } from '@/generated/graphql.ts'
import { askEarly } from '@/graph/present.ts'
import { coverArt } from '@/ui/cover-art.ts'

let previewed: { id: Hex; title: string } | undefined

/** The event whose page the address bar names. */
export function linkedEvent(): Hex | undefined {
  return parseEventId(/^#\/events\/(\w+)\/?(\?|$)/.exec(location.hash)?.[1] ?? '')
}

/** So that the app's own skeleton goes on showing it. */
export function previewedTitle(id: string): string | undefined {
  return previewed?.id === id.toLowerCase() ? previewed.title : undefined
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
    if (!event) return
    previewed = { id, title: titleOf(event) }
    const slot = skeleton?.querySelector('bdi')
    slot?.replaceChildren(previewed.title)
    slot?.parentElement?.setAttribute('class', titleClass(previewed.title))
  }
  // The app asks again, and says what is wrong.
  showTitle().catch(() => {})
}
