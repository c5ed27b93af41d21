import { Link } from '@tanstack/react-router'
import { ChevronLeft } from 'lucide-react'
import type { ReactNode } from 'react'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'

/** `children` stand to the right of the title. */
export function DoorHeading(props: { event: TurnoutEvent; children?: ReactNode }): ReactNode {
  const { event, children } = props
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-4">
      <div className="min-w-0 flex-1 basis-40">
        <Link
          to="/events/$id"
          params={{ id: event.id }}
          className="-ml-1 inline-flex min-h-7 items-center gap-0.5 rounded-md font-medium text-muted text-sm hover:text-ink"
        >
          <ChevronLeft className="size-4" /> Event page
        </Link>
        <h1 className="line-clamp-2 font-semibold text-xl tracking-tight sm:text-3xl">
          <span className="sr-only">Door: </span>
          {titleOf(event)}
        </h1>
      </div>
      {children}
    </div>
  )
}
