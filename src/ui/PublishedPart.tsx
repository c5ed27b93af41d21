import type { ReactNode } from 'react'

/** What `turnout publish` wrote into this page. It is taken now, before React clears the page. */
export const publishedPart = document.querySelector<HTMLElement>('[data-published]')

/** Only a published site has one. */
export const calendarFeedUrl =
  document.querySelector<HTMLLinkElement>('[type="text/calendar"]')?.href

interface PublishedPartProps {
  /** An event's id, or `list`. */
  name: string | false
  /** The skeleton for a page that came without that part. */
  children: ReactNode
}

/** Keeps published content up while the same is loading, so that no skeleton flashes between the two. */
export function PublishedPart({ name, children }: PublishedPartProps): ReactNode {
  if (publishedPart?.dataset.published !== name) return children
  return <div aria-busy ref={adopt} />
}

function adopt(slot: HTMLElement | null): void {
  if (publishedPart) slot?.append(publishedPart)
}
