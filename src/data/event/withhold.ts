// What a site does not list, it shows without a word or picture of its hosts'.
import { NO_DETAILS, type TurnoutEvent } from '@/domain/event.ts'
import { isListed } from '@/domain/listing.ts'
import { site } from '@/domain/site.ts'
import type { EventQuery } from '@/generated/graphql.ts'

type Indexed = NonNullable<EventQuery['event']>

/** The event itself if it is listed, and otherwise its terms alone. */
export function asShown(event: TurnoutEvent): TurnoutEvent {
  if (isListed(site().site, event)) return event
  return { ...event, ...NO_DETAILS, form: undefined, detailsUnknown: true, isUnlisted: true }
}

/** For an unlisted event. */
export function withoutPeoplesWords(indexed: Indexed): Indexed {
  return {
    ...indexed,
    host: { ...indexed.host, profile: null },
    coHosts: indexed.coHosts.map((coHost) => ({ ...coHost, profile: null })),
    announcements: [],
    newestGuests: [],
  }
}
