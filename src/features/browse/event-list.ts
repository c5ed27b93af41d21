import type { SiteIdentity } from '@/domain/config.ts'
import { DAY } from '@/domain/event.ts'
import { listedFilter } from '@/domain/listing.ts'
import { searchWords } from '@/domain/search-text.ts'
import {
  EventListDocument,
  type EventListQuery,
  type EventListQueryVariables,
} from '@/generated/graphql.ts'
import { endpoints } from '@/graph/endpoints.ts'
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

/** Graph Node hands the text to SQL's LIKE, and adds no `%` of its own if one is at either end. */
function patternsOf(words: string[]): string[] {
  return [...new Set(words)]
    .slice(0, MAX_WORDS)
    .map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`)
}

function wordFilters(query: string): Filter[] {
  const folded = endpoints.hasOlderSchema ? [] : patternsOf(searchWords(query))
  if (folded.length > 0) return folded.map((pattern) => ({ searchText_contains: pattern }))
  // As it was typed: for a subgraph with no folded text, or a search for punctuation alone.
  return patternsOf(query.split(/[\s\p{Cc}\p{Cs}]+/u).filter(Boolean)).map((pattern) => ({
    or: [
      { name_contains_nocase: pattern },
      { description_contains_nocase: pattern },
      { location_contains_nocase: pattern },
    ],
  }))
}

/** The bounds on the start follow from those on the end, and let the database seek instead of scan. */
function timeFilter({ when, seats }: DiscoverParams, now: number, isSearch: boolean): Filter {
  const time = String(now)
  if (when === 'past') {
    const ended = { endTimestamp_lte: time, eventTimestamp_lt: time }
    // Events that are cancelled but still ahead can be searched for. Unasked, they would head the list.
    return isSearch ? { or: [ended, { status: 'CANCELLED' }] } : ended
  }
  if (seats === 'left') return { eventTimestamp_gt: time, status: 'OPEN', seatsLeft_gt: '0' }
  return {
    endTimestamp_gt: time,
    eventTimestamp_gt: String(now - LONGEST_EVENT),
    status_not: 'CANCELLED',
  }
}

/** The events that Discover shows. Each word must be in the name, the description or the place. */
export function eventList(params: DiscoverParams, now: number, site?: SiteIdentity): EventList {
  const words = wordFilters(params.q ?? '')
  const time = timeFilter(params, now, words.length > 0)
  const listed: Filter = { access_not: 'INVITATION', ...listedFilter(site) }
  return {
    query: EventListDocument,
    where: words.length > 0 ? { and: [time, listed, ...words] } : { ...time, ...listed },
    ...orders[sortOf(params)],
  }
}
