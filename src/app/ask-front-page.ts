import { OPENED_AT } from '@/data/opened-at.ts'
import { EVENTS_A_PAGE } from '@/domain/event.ts'
import { site } from '@/domain/site.ts'
import { eventList } from '@/features/browse/event-list.ts'
import { askEarly } from '@/graph/present.ts'

/** Asks for the first events while the app is on its way, in the words that it would use. */
export async function askFrontPage(): Promise<void> {
  const { query, ...list } = eventList({}, OPENED_AT, site().site)
  await askEarly(query, { first: EVENTS_A_PAGE + 1, ...list })
}
