import { Link } from '@tanstack/react-router'
import { CalendarDays } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { EventCard } from '@/components/EventCard.tsx'
import { EventGrid } from '@/components/EventGrid.tsx'
import { useMoment } from '@/data/moment.ts'
import { EVENTS_A_PAGE, queueCloses } from '@/domain/event.ts'
import type { Place } from '@/domain/show-up-rate.ts'
import { Badge } from '@/ui/Badge.tsx'
import { buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'

function PlaceBadge({ event, standing, now }: Place & { now: number }): ReactNode {
  const hasEnded = now >= event.end
  if (event.status === 'CANCELLED') return <Badge tone="bad">Cancelled</Badge>
  if (standing.status === 'checked-in') return <Badge tone="good">Checked in</Badge>
  if (standing.status === 'seated') {
    return hasEnded ? <Badge>Not checked in</Badge> : <Badge tone="good">Going</Badge>
  }
  return now < queueCloses(event) ? <Badge tone="warn">Waiting</Badge> : <Badge>No seat</Badge>
}

export function JoinedEvents({
  places,
  when,
  partial,
}: {
  places: Place[]
  when: 'upcoming' | 'past'
  /** Some may be missing. */
  partial?: boolean
}): ReactNode {
  const { now } = useMoment()
  const [count, setCount] = useState(EVENTS_A_PAGE)
  const isPast = when === 'past'
  const chosen = places
    .filter(({ event }) => (now >= event.end || event.status === 'CANCELLED') === isPast)
    .sort((a, b) => (a.event.start - b.event.start) * (isPast ? -1 : 1))

  if (chosen.length === 0) {
    return (
      <EmptyState
        icon={CalendarDays}
        title={partial ? `This device knows of no ${when} events` : `No ${when} events`}
        action={
          <Link to="/" className={buttonClass()}>
            Browse events
          </Link>
        }
      />
    )
  }
  return (
    <EventGrid
      label={isPast ? 'Past events' : 'Upcoming events'}
      onMore={count < chosen.length ? () => setCount(count + EVENTS_A_PAGE) : undefined}
    >
      {chosen.slice(0, count).map((place) => (
        <li key={place.event.id}>
          <EventCard event={place.event} badge={<PlaceBadge {...place} now={now} />} />
        </li>
      ))}
    </EventGrid>
  )
}
