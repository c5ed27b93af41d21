import {
  EventListDocument,
  type EventListQuery,
  type EventListQueryVariables,
} from '@/generated/graphql.ts'
import type { ListSpec } from '@/graph/paging.ts'
import { type DiscoverParams, type Sort, sortOf } from './params.ts'

type EventList = ListSpec<EventListQuery['rows'][number], EventListQueryVariables>
type Filter = EventList['where']

const MAX_WORDS = 8

const orders: Record<Sort, Pick<EventList, 'orderBy' | 'orderDirection'>> = {
  soonest: { orderBy: 'eventTimestamp', orderDirection: 'asc' },
  latest: { orderBy: 'eventTimestamp', orderDirection: 'desc' },
  popular: { orderBy: 'totalRSVPs', orderDirection: 'desc' },
  newest: { orderBy: 'createdAtBlock', orderDirection: 'desc' },
  name: { orderBy: 'name', orderDirection: 'asc' },
}

export function searchWords(query: string = ''): string[] {
  return [...new Set(query.split(/[\s\p{Cc}\p{Cs}]+/u).filter(Boolean))].slice(0, MAX_WORDS)
}

/** Graph Node hands the text to SQL's LIKE, and adds no `%` of its own if one is at either end. */
function mentions(word: string): Filter {
  const pattern = `%${word.replace(/[\\%_]/g, '\\$&')}%`
  return {
    or: [
      { name_contains_nocase: pattern },
      { description_contains_nocase: pattern },
      { location_contains_nocase: pattern },
    ],
  }
}

function timeFilter({ when, seats }: DiscoverParams, now: string): Filter {
  if (when === 'past') return { endTimestamp_lte: now }
  if (seats === 'left') return { eventTimestamp_gt: now, status: 'OPEN', seatsLeft_gt: '0' }
  return { endTimestamp_gt: now }
}

/** The events that Discover shows. Each word must be in the name, the description or the place. */
export function eventList(params: DiscoverParams, now: number): EventList {
  const time = timeFilter(params, String(now))
  const words = searchWords(params.q).map(mentions)
  return {
    query: EventListDocument,
    where: words.length > 0 ? { and: [time, ...words] } : time,
    ...orders[sortOf(params)],
  }
}
