import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { textParam } from '@/app/search.ts'
import { EventGate } from '@/features/event/EventGate.tsx'
import { EventPage } from '@/features/event-page/EventPage.tsx'
import { EventSkeleton } from '@/features/event-page/EventSkeleton.tsx'

export const Route = createFileRoute('/events/$id/')({
  validateSearch: (search: Record<string, unknown>): { compare?: string } => ({
    compare: textParam(search.compare),
  }),
  component: EventRoute,
})

function EventRoute(): ReactNode {
  return (
    <EventGate id={Route.useParams().id} skeleton={<EventSkeleton />}>
      {(found) => <EventPage found={found} />}
    </EventGate>
  )
}
