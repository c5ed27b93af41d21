import { getRouteApi } from '@tanstack/react-router'
import { type ReactNode, useState } from 'react'
import { useQueryTime } from '@/app/moment.ts'
import { plural } from '@/domain/plural.ts'
import { QueryProblem } from '@/features/status/QueryProblem.tsx'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { usePageTitle } from '@/ui/use-page-title.ts'
import { EventCard, EventCardSkeletons } from './EventCard.tsx'
import { EVENTS_A_PAGE, EventGrid } from './EventGrid.tsx'
import { eventList } from './event-list.ts'
import { Filters } from './Filters.tsx'
import { NoEvents } from './NoEvents.tsx'
import { type DiscoverParams, MAX_PAGES } from './params.ts'
import { toListedEvent } from './to-listed-event.ts'

const route = getRouteApi('/')

export function DiscoverPage(): ReactNode {
  usePageTitle('Discover events')
  const params = route.useSearch()
  const navigate = route.useNavigate()
  const now = useQueryTime()
  const pages = params.page ?? 1
  const list = usePagedList(eventList(params, now ?? 0), {
    pageSize: pages * EVENTS_A_PAGE,
    skip: now === undefined,
  })
  const { hasMore, problem } = list
  const loading = list.loading || now === undefined
  // Kept while a past block's time is fetched, so that moving through time never empties the page.
  const [rows, setRows] = useState(list.rows)
  if (now !== undefined && rows !== list.rows) setRows(list.rows)

  function change(next: DiscoverParams, replace = false): void {
    const search = (old: DiscoverParams): DiscoverParams => ({ ...old, page: undefined, ...next })
    void navigate({ search, replace, resetScroll: false })
  }

  function results(): ReactNode {
    if (!rows?.length) {
      if (problem) return <QueryProblem problem={problem} what="Events" />
      if (loading || !rows) return <EventCardSkeletons count={8} />
      return <NoEvents params={params} onChange={change} />
    }
    const canGrow = hasMore && pages < MAX_PAGES
    return (
      <EventGrid
        label="Events"
        loading={loading}
        onMore={canGrow ? () => change({ page: pages + 1 }, true) : undefined}
      >
        {rows.map((row) => (
          <li key={row.id}>
            <EventCard event={toListedEvent(row)} />
          </li>
        ))}
      </EventGrid>
    )
  }

  return (
    <div className="page-column">
      <div className="pt-4 pb-6 sm:pt-10 sm:pb-9">
        <h1 className="font-semibold text-[1.75rem] leading-tight tracking-tight max-sm:max-w-64 sm:text-[2.75rem]">
          Events people show up to
        </h1>
        <p className="mt-2 text-[0.9375rem] text-muted max-sm:max-w-96 sm:text-lg">
          Free to attend. Hold your seat with a small deposit and get it back at the door.
        </p>
      </div>
      <Filters params={params} onChange={change} />
      <h2 className="sr-only">{params.when ? 'Past events' : 'Upcoming events'}</h2>
      <p aria-live="polite" className="sr-only">
        {rows && !loading && `${plural(rows.length, 'event')} shown`}
      </p>
      <div className="mt-5">{results()}</div>
    </div>
  )
}
