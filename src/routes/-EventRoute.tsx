import { useParams } from '@tanstack/react-router'
import { lazy, type ReactNode, useDeferredValue, useMemo } from 'react'
import { previewedTitles } from '@/app/preview-event.ts'
import { EventGate } from '@/components/EventGate.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useSealedReader } from '@/data/keys/use-sealed-reader.ts'
import { CalendarButton } from '@/features/calendar/CalendarButton.tsx'
import { GuestEmailOffer } from '@/features/email/EmailOffer.tsx'
import { EventPage } from '@/features/event-page/EventPage.tsx'
import { EventSkeleton } from '@/features/event-page/EventSkeleton.tsx'
import { Registration } from '@/features/rsvp/Registration.tsx'
import { TicketButton } from '@/features/ticket/TicketButton.tsx'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { PublishedPart } from '@/ui/PublishedPart.tsx'

const EventTimeline = lazy(() => import('@/features/history/EventTimeline.tsx'))

interface InSlicesProps {
  meanwhile: ReactNode
  children: ReactNode
  /** The app's first render is in slices already. */
  atOnce: boolean
}

/** An answer makes React render at once. This lets it draw a whole new page in slices instead. */
function InSlices({ meanwhile, children, atOnce }: InSlicesProps): ReactNode {
  return useDeferredValue(true, atOnce) ? children : meanwhile
}

function FoundPage({ found }: { found: FoundEvent }): ReactNode {
  const { event } = found
  const reader = useSealedReader(event)
  const place = reader?.place
  // The ticket and the calendar file are made on the device, and so may hold the private place.
  const placed = useMemo(() => (place ? { ...event, location: place } : event), [event, place])
  return (
    <EventPage
      found={found}
      reader={reader}
      calendarButton={(url) => <CalendarButton event={placed} url={url} />}
      registration={
        <>
          <Registration
            found={found}
            ticket={(account) => <TicketButton event={placed} account={account} />}
          />
          <GuestEmailOffer event={event} />
        </>
      }
      timeline={<EventTimeline event={event} />}
    />
  )
}

export default function EventRoute(): ReactNode {
  const { id } = useParams({ from: '/events/$id/' })
  const isPresent = useBlockToRead({}) === undefined
  const skeleton = (
    <PublishedPart name={isPresent && id}>
      <EventSkeleton id={id} title={previewedTitles.get(id.toLowerCase())} />
    </PublishedPart>
  )
  return (
    <EventGate id={id} skeleton={skeleton} takesStandIn>
      {(found) => (
        <InSlices meanwhile={skeleton} atOnce={!!found.isStandIn}>
          <FoundPage found={found} />
        </InSlices>
      )}
    </EventGate>
  )
}
