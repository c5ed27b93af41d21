import { getRouteApi } from '@tanstack/react-router'
import { lazy, type ReactNode, Suspense, useDeferredValue, useState } from 'react'
import { EventCard, EventCardSkeletons } from '@/components/EventCard.tsx'
import { EventGrid } from '@/components/EventGrid.tsx'
import { QueryProblem } from '@/components/QueryProblem.tsx'
import { usePageTitle } from '@/components/use-page-title.ts'
import { toListedEvent } from '@/data/event/to-event.ts'
import { useQueryTime } from '@/data/moment.ts'
import { EVENTS_A_PAGE } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { site } from '@/domain/site.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { PublishedPart } from '@/ui/PublishedPart.tsx'
import { eventList } from './event-list.ts'
import { Filters } from './Filters.tsx'
import { Hero } from './Hero.tsx'
import { type DiscoverParams, MAX_PAGES } from './params.ts'

const NoEvents = lazy(() => import('./NoEvents.tsx'))

const route = getRouteApi('/')

export function DiscoverPage(): ReactNode {
  usePageTitle('Discover events')
  const params = route.useSearch()
  const navigate = route.useNavigate()
  const now = useQueryTime()
  const pages = params.page ?? 1
  const list = usePagedList(eventList(params, now ?? 0, site().site), {
    pageSize: pages * EVENTS_A_PAGE,
    skip: now === undefined,
  })
  const { hasMore, problem } = list
  // Kept while a past block's time is fetched, so that moving through time never empties the page.
  const [newest, setNewest] = useState(list.rows)
  if (now !== undefined && newest !== list.rows) setNewest(list.rows)
  // Cards are drawn in slices, so that a slow phone goes on answering input.
  const rows = useDeferredValue(newest)
  // A refresh does not count: it would swallow a press on "Show more events".
  const isAsking = list.loading || now === undefined
  const loading = useDeferredValue(isAsking) || isAsking

  function change(next: DiscoverParams, replace = false): void {
    const search = (old: DiscoverParams): DiscoverParams => ({ ...old, page: undefined, ...next })
    void navigate({ search, replace, resetScroll: false })
  }

  function results(): ReactNode {
    if (!rows?.length) {
      if (problem) return <QueryProblem problem={problem} what="Events" />
      if (loading || !rows) {
        return (
          <PublishedPart name={!Object.values(params).some(Boolean) && 'list'}>
            <EventCardSkeletons count={8} />
          </PublishedPart>
        )
      }
      return (
        <Suspense fallback={<EventCardSkeletons count={8} />}>
          <NoEvents params={params} onChange={change} />
        </Suspense>
      )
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
      <Hero headline={site().site?.headline} />
      <Filters params={params} onChange={change} />
      <h2 className="sr-only">{params.when ? 'Past events' : 'Upcoming events'}</h2>
      <p aria-live="polite" className="sr-only">
        {rows && !loading && `${plural(rows.length, 'event')} shown`}
      </p>
      <div className="mt-5">{results()}</div>
    </div>
  )
}
