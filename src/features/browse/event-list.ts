import { DAY } from '@/domain/event.ts'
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
const LONGEST_EVENT = 30 * DAY

const orders: Record<Sort, Pick<EventList, 'orderBy' | 'orderDirection'>> = {
  soonest: { orderBy: 'eventTimestamp', orderDirection: 'asc' },
  latest: { orderBy: 'eventTimestamp', orderDirection: 'desc' },
  popular: { orderBy: 'totalRSVPs', orderDirection: 'desc' },
  newest: { orderBy: 'createdAtBlock', orderDirection: 'desc' },
  name: { orderBy: 'name', orderDirection: 'asc' },
}

function searchWords(query: string = ''): string[] {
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

/** The bounds on the start follow from those on the end, and let the database seek instead of scan. */
function timeFilter({ when, seats }: DiscoverParams, now: number): Filter {
  const time = String(now)
  if (when === 'past') return { endTimestamp_lte: time, eventTimestamp_lt: time }
  if (seats === 'left') return { eventTimestamp_gt: time, status: 'OPEN', seatsLeft_gt: '0' }
  return { endTimestamp_gt: time, eventTimestamp_gt: String(now - LONGEST_EVENT) }
}

/** The events that Discover shows. Each word must be in the name, the description or the place. */
export function eventList(params: DiscoverParams, now: number): EventList {
  const time = timeFilter(params, now)
  const words = searchWords(params.q).map(mentions)
  return {
    query: EventListDocument,
    where: words.length > 0 ? { and: [time, ...words] } : time,
    ...orders[sortOf(params)],
  }
}
