import { EVENTS_A_PAGE, eventList } from '@/features/browse/event-list.ts'
import { askEarly } from '@/graph/present.ts'

/** Unix seconds. The front page's first query is about this time, whoever sends it. */
export const OPENED_AT: number = Math.floor(Date.now() / 1000)

/** Asks for the first events while the app is on its way, in the words that it would use. */
export async function askFrontPage(): Promise<void> {
  const { query, ...list } = eventList({}, OPENED_AT)
  await askEarly(query, { first: EVENTS_A_PAGE + 1, ...list })
}
