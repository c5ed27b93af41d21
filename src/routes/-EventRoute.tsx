import { useParams } from '@tanstack/react-router'
import { lazy, type ReactNode, useDeferredValue } from 'react'
import { previewedTitles } from '@/app/preview-event.ts'
import { EventGate } from '@/components/EventGate.tsx'
import { CalendarButton } from '@/features/calendar/CalendarButton.tsx'
import { EventPage } from '@/features/event-page/EventPage.tsx'
import { EventSkeleton } from '@/features/event-page/EventSkeleton.tsx'
import { Registration } from '@/features/rsvp/Registration.tsx'
import { TicketButton } from '@/features/ticket/TicketButton.tsx'

const EventTimeline = lazy(() => import('@/features/history/EventTimeline.tsx'))

/** An answer makes React render at once. This lets it draw a whole new page in slices instead. */
function InSlices({ meanwhile, children }: Record<'meanwhile' | 'children', ReactNode>): ReactNode {
  return useDeferredValue(true, false) ? children : meanwhile
}

export default function EventRoute(): ReactNode {
  const { id } = useParams({ from: '/events/$id/' })
  const skeleton = <EventSkeleton id={id} title={previewedTitles.get(id.toLowerCase())} />
  return (
    <EventGate id={id} skeleton={skeleton}>
      {(found) => (
        <InSlices meanwhile={skeleton}>
          <EventPage
            found={found}
            calendarButton={(url) => <CalendarButton event={found.event} url={url} />}
            registration={
              <Registration
                found={found}
                ticket={(account) => <TicketButton event={found.event} account={account} />}
              />
            }
            timeline={<EventTimeline event={found.event} />}
          />
        </InSlices>
      )}
    </EventGate>
  )
}
