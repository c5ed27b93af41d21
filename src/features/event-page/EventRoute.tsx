import { useParams } from '@tanstack/react-router'
import { type ReactNode, useDeferredValue } from 'react'
import { previewedTitle } from '@/app/preview-event.ts'
import { EventGate } from '@/features/event/EventGate.tsx'
import { EventPage } from './EventPage.tsx'
import { EventSkeleton } from './EventSkeleton.tsx'

/** An answer makes React render at once. This lets it draw a whole new page in slices instead. */
function InSlices({ meanwhile, children }: Record<'meanwhile' | 'children', ReactNode>): ReactNode {
  return useDeferredValue(true, false) ? children : meanwhile
}

export default function EventRoute(): ReactNode {
  const { id } = useParams({ from: '/events/$id/' })
  const skeleton = <EventSkeleton id={id} title={previewedTitle(id)} />
  return (
    <EventGate id={id} skeleton={skeleton}>
      {(found) => (
        <InSlices meanwhile={skeleton}>
          <EventPage found={found} />
        </InSlices>
      )}
    </EventGate>
  )
}
