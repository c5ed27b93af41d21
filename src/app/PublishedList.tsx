// Rendered by `turnout publish` and never in a browser, so nothing here may need the app to be running.
import type { ReactNode } from 'react'
import { cardGrid, EventCardLayout } from '@/components/EventCardLayout.tsx'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'

export interface PublishedCard {
  /** With a time zone that is known. */
  event: TurnoutEvent
  href: string
  /** Of the deposit. */
  amount: string
}

/** The front page's events before the app has arrived, below the space that its filters will take. */
export function PublishedList({ cards, now }: { cards: PublishedCard[]; now: number }): ReactNode {
  return (
    <>
      <div className="mb-5 flex flex-wrap gap-2 *:h-11 *:rounded-xl!">
        <Skeleton className="flex-1 max-md:basis-full" />
        <Skeleton className="w-44 max-sm:basis-full" />
        <Skeleton className="w-30 max-sm:flex-1" />
        <Skeleton className="w-36 max-sm:flex-1" />
      </div>
      <h2 className="sr-only">Upcoming events</h2>
      <ul data-published="list" aria-label="Events" className={cardGrid}>
        {cards.map(({ event, href, amount }) => (
          <li key={event.id}>
            <EventCardLayout
              event={event}
              now={now}
              link={(title, className) => (
                <a href={href} className={className}>
                  {title}
                </a>
              )}
              badge={<Skeleton className="h-5 w-20" />}
              amount={amount}
            />
          </li>
        ))}
      </ul>
    </>
  )
}
