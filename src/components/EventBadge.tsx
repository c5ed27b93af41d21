import type { ReactNode } from 'react'
import { admission, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Badge } from '@/ui/Badge.tsx'

const FEW_SEATS = 5

/** The one thing most worth knowing about an event at a glance. */
export function EventBadge({ event, now }: { event: TurnoutEvent; now: number }): ReactNode {
  const phase = phaseOf(event, now)
  if (phase === 'cancelled') return <Badge tone="bad">Cancelled</Badge>
  if (phase === 'lapsed') return <Badge>Lapsed</Badge>
  if (phase === 'under-way') return <Badge tone="good">Happening now</Badge>

  const left = event.capacity - event.seats
  switch (admission(event, now)) {
    case 'rsvp':
      return <Badge tone={left > FEW_SEATS ? 'accent' : 'warn'}>{plural(left, 'seat')} left</Badge>
    case 'waitlist':
      return <Badge tone="warn">Waitlist</Badge>
    case 'request':
      return <Badge tone="accent">By approval</Badge>
    case 'full':
      return <Badge>Full</Badge>
    case 'over':
      return (
        <Badge>
          {event.checkedIn > 0 ? `${event.checkedIn.toLocaleString('en-US')} came` : 'Ended'}
        </Badge>
      )
  }
}
