import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { formatStart, untilLastDay } from '@/domain/event-times.ts'
import { Cover } from '@/ui/Cover.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { EventBadge } from './EventBadge.tsx'
import { Money } from './Money.tsx'

const frame = 'card flex h-full min-h-33 flex-wrap gap-3.5 p-3 sm:gap-4 sm:p-3.5'
const coverSize = 'size-[80px] shrink-0 rounded-xl sm:size-[104px]'

export const cardGrid: string = 'grid grid-cols-1 gap-3 md:grid-cols-2 md:gap-4'

interface EventCardProps {
  event: TurnoutEvent
  /** Takes the place of the event's own badge. */
  badge?: ReactNode
}

export function EventCard({ event, badge }: EventCardProps): ReactNode {
  const { now } = useMoment()
  return (
    <article
      className={`${frame} relative outline-accent outline-offset-2 transition-colors hover:border-line-strong has-focus-visible:outline-2`}
    >
      <Cover id={event.id} imageURL={event.imageURL} className={coverSize} lazy />
      <div className="flex min-w-0 flex-1 basis-36 flex-col">
        <h3 className="line-clamp-2 font-semibold leading-snug tracking-tight sm:text-[1.0625rem]">
          <Link
            to="/events/$id"
            params={{ id: event.id }}
            className="outline-none after:absolute after:inset-0"
          >
            <bdi>{titleOf(event)}</bdi>
          </Link>
        </h3>
        <p className="order-first mb-0.5 text-[0.8125rem] text-muted">
          {formatStart(event.start, event.timeZone, now)}{' '}
          <span className="inline-block">{untilLastDay(event, event.timeZone).trim()}</span>
        </p>
        <p className="mt-0.5 truncate text-muted text-sm">
          <bdi>{event.location}</bdi>
        </p>
        <p className="mt-auto flex flex-wrap items-center gap-x-2 gap-y-1 pt-2 text-[0.8125rem] text-muted">
          {badge ?? <EventBadge event={event} now={now} />}
          <span className="relative min-w-0">
            {event.deposit === 0n ? (
              'No deposit'
            ) : (
              <>
                <Money amount={event.deposit} token={event.token} />
                <span className="max-sm:sr-only"> deposit</span>
              </>
            )}
          </span>
        </p>
      </div>
    </article>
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
