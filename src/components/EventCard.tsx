import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { EventBadge } from './EventBadge.tsx'
import { cardGrid, coverSize, EventCardLayout, frame } from './EventCardLayout.tsx'
import { Money } from './Money.tsx'

interface EventCardProps {
  event: TurnoutEvent
  /** Takes the place of the event's own badge. */
  badge?: ReactNode
}

export function EventCard({ event, badge }: EventCardProps): ReactNode {
  const { now } = useMoment()
  return (
    <EventCardLayout
      event={event}
      now={now}
      link={(title, className) => (
        <Link to="/events/$id" params={{ id: event.id }} className={className}>
          {title}
        </Link>
      )}
      badge={badge ?? <EventBadge event={event} now={now} />}
      amount={<Money amount={event.deposit} token={event.token} />}
    />
  )
}

export function EventCardSkeletons({ count }: { count: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading events" className={cardGrid}>
      {Array.from({ length: count }, (_, index) => index).map((index) => (
        <div key={index} className={frame}>
          <Skeleton className={coverSize} />
          <div className="flex min-w-0 flex-1 basis-36 flex-col gap-2">
            <Skeleton className="h-4 w-36" />
            <Skeleton className="h-5 w-56" />
            <Skeleton className="h-4 w-28" />
            <Skeleton className="mt-auto h-5 w-20" />
          </div>
        </div>
      ))}
    </div>
  )
}
