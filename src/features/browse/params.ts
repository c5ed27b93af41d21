import { choiceParam, textParam } from '@/domain/search-params.ts'

export const SORTS = ['soonest', 'latest', 'popular', 'newest', 'name'] as const
export const MAX_QUERY_LENGTH = 200
export const MAX_PAGES = 1000

export type Sort = (typeof SORTS)[number]

/** All of Discover's state. Whatever is left out is the default. */
export interface DiscoverParams {
  q?: string
  when?: 'past'
  seats?: 'left'
  sort?: Sort
  /** How many pages are shown. */
  page?: number
}

function pageParam(value: unknown): number | undefined {
  const page = /^\d+$/.test(String(value)) ? Math.min(Number(value), MAX_PAGES) : 0
  return page > 1 ? page : undefined
}

/** Whatever a URL holds, this gives a page that can be shown. */
export function readParams(search: Record<string, unknown>): DiscoverParams {
  const q = textParam(search.q)
  return {
    q: q && [...q].slice(0, MAX_QUERY_LENGTH).join(''),
    when: choiceParam(search.when, ['past']),
    seats: choiceParam(search.seats, ['left']),
    sort: choiceParam(search.sort, SORTS),
    page: pageParam(search.page),
  }
}

export function sortOf({ sort, when }: DiscoverParams): Sort {
  return sort ?? (when === 'past' ? 'latest' : 'soonest')
}
