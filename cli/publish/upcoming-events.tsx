import type { ReactNode } from 'react'
import { PublishedList } from '../../src/app/PublishedList.tsx'
import type { SiteConfig } from '../../src/domain/config.ts'
import { EVENTS_A_PAGE, type TurnoutEvent } from '../../src/domain/event.ts'
import { depositAmount, publishedZone } from './event-summary.ts'
import { eventFolder } from './site-url.ts'

/** What the app's front page starts with. `events` are listed ones, by their start. */
export function upcomingEvents(events: TurnoutEvent[], config: SiteConfig, now: number): ReactNode {
  const cards = events
    .filter(({ end, status }) => end > now && status !== 'CANCELLED')
    .slice(0, EVENTS_A_PAGE)
    .map((event) => ({
      event: { ...event, timeZone: publishedZone(event) },
      href: `./${eventFolder(event.id)}`,
      amount: depositAmount(event, config) ?? 'Unverified token',
    }))
  return cards.length > 0 && <PublishedList cards={cards} now={now} />
}
