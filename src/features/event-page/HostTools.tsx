import { Link } from '@tanstack/react-router'
import { CopyPlus, ScanLine, Settings2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { usePresentRole } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { buttonClass } from '@/ui/Button.tsx'

/** The way to the host's and the door's screens, for those who can use them. */
export function HostTools({ event }: { event: TurnoutEvent }): ReactNode {
  const { id } = event
  const role = usePresentRole(event)
  const { now, isPast } = useMoment()
  const isHost = role === 'host'
  const doorIsOpen = !isPast && !isClosed(phaseOf(event, now))
  if (!isHost && !(doorIsOpen && role === 'staff')) return null

  const secondary = buttonClass({ size: 'sm' })
  return (
    <div className="card flex flex-wrap items-center gap-2 p-3 sm:pl-5">
      <p className="mr-auto font-medium text-sm max-sm:basis-full">
        {isHost ? 'You host this event' : 'You are on the door'}
      </p>
      {isHost && (
        <Link
          to="/events/$id/manage"
          params={{ id }}
          className={buttonClass({ variant: 'primary', size: 'sm' })}
        >
          <Settings2 className="max-sm:hidden" /> Manage
        </Link>
      )}
      {doorIsOpen && (
        <Link to="/events/$id/door" params={{ id }} className={secondary}>
          <ScanLine /> Door
        </Link>
      )}
      {isHost && !isPast && (
        <Link to="/new" search={{ from: id }} className={secondary}>
          <CopyPlus /> Duplicate
        </Link>
      )}
    </div>
  )
}
