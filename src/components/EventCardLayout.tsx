import type { ReactNode } from 'react'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { formatStart, untilLastDay } from '@/domain/event-times.ts'
import { Cover } from '@/ui/Cover.tsx'

export const frame = 'card flex h-full min-h-33 flex-wrap gap-3.5 p-3 sm:gap-4 sm:p-3.5'
export const coverSize = 'size-[80px] shrink-0 rounded-xl sm:size-[104px]'

export const cardGrid: string = 'grid grid-cols-1 gap-3 md:grid-cols-2 md:gap-4'

interface EventCardLayoutProps {
  event: TurnoutEvent
  now: number
  link: (title: ReactNode, className: string) => ReactNode
  badge: ReactNode
  /** Of the deposit. */
  amount: ReactNode
}

/** It has no hooks of the app's, so that `turnout publish` can render it too. */
export function EventCardLayout({
  event,
  now,
  link,
  badge,
  amount,
}: EventCardLayoutProps): ReactNode {
  return (
    <article
      className={`${frame} relative outline-accent outline-offset-2 transition-colors hover:border-line-strong has-focus-visible:outline-2`}
    >
      <Cover id={event.id} imageURL={event.imageURL} className={coverSize} lazy />
      <div className="flex min-w-0 flex-1 basis-36 flex-col">
        <h3 className="line-clamp-2 font-semibold leading-snug tracking-tight sm:text-[1.0625rem]">
          {link(<bdi>{titleOf(event)}</bdi>, 'outline-none after:absolute after:inset-0')}
        </h3>
        <p className="order-first mb-0.5 text-[0.8125rem] text-muted">
          {formatStart(event.start, event.timeZone, now)}{' '}
          <span className="inline-block">{untilLastDay(event, event.timeZone).trim()}</span>
        </p>
        <p className="mt-0.5 truncate text-muted text-sm">
          <bdi>{event.location}</bdi>
        </p>
        <p className="mt-auto flex flex-wrap items-center gap-x-2 gap-y-1 pt-2 text-[0.8125rem] text-muted">
          {badge}
          <span className="relative min-w-0">
            {event.deposit === 0n ? (
              'No deposit'
            ) : (
              <>
                {amount}
                <span className="max-sm:sr-only"> deposit</span>
              </>
            )}
          </span>
        </p>
      </div>
    </article>
  )
}
