import type { ReactNode } from 'react'
import { DepositTerms } from '@/components/DepositTerms.tsx'
import { Description } from '@/components/Description.tsx'
import { EventFacts } from '@/components/EventFacts.tsx'
import { Seats } from '@/components/Seats.tsx'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { Cover } from '@/ui/Cover.tsx'

/** The event page as a newcomer will see it, in one column, with no action and no query. */
export function EventPreview({ event }: { event: TurnoutEvent }): ReactNode {
  return (
    <div className="grid grid-cols-1 gap-5">
      <Cover id={event.id} imageURL={event.imageURL} className="aspect-2/1 rounded-2xl" />
      <h2 className="overflow-hidden font-semibold text-2xl tracking-tight">
        <bdi>{titleOf(event)}</bdi>
      </h2>
      <EventFacts event={event} />
      <div className="card grid grid-cols-1 gap-4 p-4">
        <Seats event={event} />
        <DepositTerms event={event} isRequest={event.access === 'APPROVAL'} />
      </div>
      {event.description.trim() && <Description text={event.description} />}
    </div>
  )
}
