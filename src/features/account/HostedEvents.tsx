import { Link } from '@tanstack/react-router'
import { CalendarPlus } from 'lucide-react'
import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { EventCard, EventCardSkeletons } from '@/components/EventCard.tsx'
import { EventGrid } from '@/components/EventGrid.tsx'
import { QueryProblem } from '@/components/QueryProblem.tsx'
import { toListedEvent } from '@/data/event/to-event.ts'
import { asShown } from '@/data/event/withhold.ts'
import { useMoment } from '@/data/moment.ts'
import { EVENTS_A_PAGE, phaseOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { listedFilter } from '@/domain/listing.ts'
import { site } from '@/domain/site.ts'
import { CoHostedDocument, EventListDocument } from '@/generated/graphql.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { Badge } from '@/ui/Badge.tsx'
import { buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'

const HostTurnout = lazy(() => import('@/components/charts/HostTurnout.tsx'))

export function HostedEvents({ host }: { host: Hex }): ReactNode {
  const { now, isPast } = useMoment()
  const isOwn = useWallet((wallet) => wallet.address === host)
  // By way of the appointments, since a filter on `coHosts` alone would read every event.
  const appointed = useSubgraphQuery(
    CoHostedDocument,
    { account: host },
    { skip: endpoints.hasOlderSchema },
  )
  const coHosted = appointed.data?.activities.flatMap(({ event }) => event?.id ?? []) ?? []
  // A host must find their own events, listed or not, to settle them.
  const listed = isOwn ? {} : listedFilter(site().site)
  const { rows, problem, loading, hasMore, loadMore } = usePagedList(
    {
      query: EventListDocument,
      where:
        coHosted.length > 0
          ? {
              or: [
                { eventOwner: host, ...listed },
                { id_in: coHosted, ...listed },
              ],
            }
          : { eventOwner: host, ...listed },
      orderBy: 'eventTimestamp',
      orderDirection: 'desc',
    },
    { pageSize: EVENTS_A_PAGE },
  )
  if (!rows && problem) return <QueryProblem problem={problem} what="Hosted events" />
  if (!rows || (rows.length === 0 && appointed.loading)) return <EventCardSkeletons count={2} />
  if (rows.length === 0) {
    const action = isOwn && !isPast && (
      <Link to="/new" className={buttonClass({ variant: 'primary' })}>
        Host an event
      </Link>
    )
    return <EmptyState icon={CalendarPlus} title="No hosted events" action={action} />
  }
  return (
    <>
      <EventGrid label="Hosted events" loading={loading} onMore={hasMore ? loadMore : undefined}>
        {rows
          .map(toListedEvent)
          .map(asShown)
          .map((event) => {
            const isDue = phaseOf(event, now) === 'ready-to-settle'
            return (
              <li key={event.id}>
                <EventCard
                  event={event}
                  badge={isDue ? <Badge tone="warn">Ready to settle</Badge> : undefined}
                />
              </li>
            )
          })}
      </EventGrid>
      <div className="mt-6">
        <Suspense>
          <HostTurnout host={host} />
        </Suspense>
      </div>
    </>
  )
}
