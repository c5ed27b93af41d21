// Rendered by `turnout publish` and never in a browser, so nothing here may need the app to be running.

import { LoaderCircle } from 'lucide-react'
import type { ReactNode } from 'react'
import { Description } from '@/components/Description.tsx'
import { EventFacts } from '@/components/EventFacts.tsx'
import { TermList } from '@/components/TermList.tsx'
import type { SiteIdentity } from '@/domain/config.ts'
import { admission, type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { shortHex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { writePublishedEvent } from '@/domain/published-event.ts'
import { layout, titleClass } from '@/features/event-page/layout.ts'
import { JOIN_LABELS } from '@/features/rsvp/join-labels.ts'
import { Button } from '@/ui/Button.tsx'
import { Cover } from '@/ui/Cover.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'

interface PublishedEventProps {
  /** With a time zone that is known. */
  event: TurnoutEvent
  hostName: string | undefined
  /** Undefined if the event takes no names. */
  questions: string | undefined
  /** `0.01 ETH deposit` */
  deposit: string
  causes: SiteIdentity['causes']
  now: number
}

function headline(event: TurnoutEvent, now: number): string {
  if (event.status === 'CANCELLED') return 'This event was cancelled'
  const way = admission(event, now)
  if (way === 'over') return now < event.end ? 'This event is under way' : 'This event has ended'
  if (way === 'request') return 'The hosts choose who comes'
  return way === 'rsvp' ? 'Save your seat' : 'This event is full'
}

/** It leaves out the count of guests, which would change the page at each RSVP. */
function Registration({ event, deposit, causes, now }: PublishedEventProps): ReactNode {
  const way = admission(event, now)
  const isOver = way === 'over'
  return (
    <div className="card grid grid-cols-1 gap-4 p-4 sm:p-5">
      <h2 className="font-semibold text-lg tracking-tight">{headline(event, now)}</h2>
      <div>
        <p className="mb-2 font-medium text-sm">
          {plural(event.capacity, 'seat')}
          {isOver && ` · ${deposit}`}
        </p>
        <Skeleton className="h-1.5" />
      </div>
      {!isOver && way !== 'full' && (
        // The page's inline script marks it as pressed, and the app then opens the dialog.
        <Button variant="primary" size="lg" aria-haspopup="dialog" className="group">
          <LoaderCircle className="hidden group-aria-disabled:block motion-safe:animate-spin" />
          {JOIN_LABELS[way]}
        </Button>
      )}
      {!isOver && (
        <TermList
          event={event}
          deposit={deposit}
          causes={causes}
          now={now}
          zone={event.timeZone}
          isRequest={way === 'request'}
        />
      )}
    </div>
  )
}

/** An event's page before the app has arrived, laid out as `EventPage` is so that nothing moves. */
export function PublishedEvent(props: PublishedEventProps): ReactNode {
  const { event, hostName, questions, now } = props
  const title = titleOf(event)
  const isOver = event.status !== 'OPEN' || now >= event.end
  return (
    <div
      data-published={event.id}
      data-event={writePublishedEvent(event, questions)}
      className={layout.page}
    >
      <Cover id={event.id} imageURL={event.imageURL} className={layout.cover} />
      <div className={layout.main}>
        <div className="grid grid-cols-1 gap-4">
          <h1 className={titleClass(title)}>
            <bdi>{title}</bdi>
          </h1>
          <div className={layout.people}>
            <p className="flex min-w-0 items-center gap-x-1.5">
              <Skeleton className="mr-0.5 size-6 shrink-0 rounded-full!" />
              <bdi translate="no" className="truncate font-medium">
                {hostName ?? shortHex(event.host)}
              </bdi>
              <span className="shrink-0 text-muted">{isOver ? ' hosted' : ' is hosting'}</span>
            </p>
          </div>
          <EventFacts event={event} onlyEventTime />
          <Skeleton className="h-9 w-64" />
        </div>
        <Registration {...props} />
        {event.description.trim() && (
          <section className="pt-2">
            <h2 className={layout.heading}>About</h2>
            <Description text={event.description} />
          </section>
        )}
      </div>
    </div>
  )
}
