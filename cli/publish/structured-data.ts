import { linkTarget, webLink } from '../../src/domain/web-link.ts'
import type { Brand } from './brand.ts'
import type { EventSummary } from './event-summary.ts'
import type { IndexedEvent } from './read-events.ts'
import { siteUrl } from './site-url.ts'

const SCHEMA = 'https://schema.org'

/** `2026-12-20T18:30:00+01:00`. Search engines show the time as it is written. */
export function localIsoTime(seconds: number, timeZone: string): string {
  const name = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  const [offset = '+00:00', sign = '+', hours = 0, minutes = 0] =
    /([+-])(\d\d):(\d\d)/.exec(name.format(seconds * 1000)) ?? []
  const shift = Number(`${sign}1`) * (Number(hours) * 3600 + Number(minutes) * 60)
  return new Date((seconds + shift) * 1000).toISOString().replace('.000Z', offset)
}

function whereabouts(place: string, link: string): object {
  const call = webLink(place) ?? (place ? undefined : linkTarget(link))
  if (call?.host) {
    return {
      eventAttendanceMode: `${SCHEMA}/OnlineEventAttendanceMode`,
      location: { '@type': 'VirtualLocation', url: call.href },
    }
  }
  return place ? { location: { '@type': 'Place', name: place, address: place } } : {}
}

/** The event as schema.org describes one. It is free, since a deposit is no price. */
export function structuredData(
  event: IndexedEvent,
  { title, zone, place, isCancelled }: EventSummary,
  { site }: Brand,
  page: { url: string | undefined; image: string },
): object {
  const organizer = event.hostName
    ? { '@type': 'Person', name: event.hostName }
    : site.hosts?.length && site.name
      ? { '@type': 'Organization', name: site.name, url: siteUrl(site) }
      : undefined
  return {
    '@context': SCHEMA,
    '@type': 'Event',
    name: title,
    description: event.description.trim() || undefined,
    startDate: localIsoTime(event.start, zone),
    endDate: localIsoTime(event.end, zone),
    eventStatus: `${SCHEMA}/${isCancelled ? 'EventCancelled' : 'EventScheduled'}`,
    ...whereabouts(place, event.link),
    ...page,
    organizer,
    isAccessibleForFree: true,
    maximumAttendeeCapacity: event.capacity,
  }
}
