import type { ReactNode } from 'react'
import { GuestTitle } from '@/components/GuestTitle.tsx'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { useGuestLabel } from '@/data/notes/use-guest-notes.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { GuestAnswers } from './GuestAnswers.tsx'
import type { Decisions } from './use-decisions.ts'

interface RequestRowProps {
  event: TurnoutEvent
  guest: RosterGuest
  /** Undefined where nothing can be decided. */
  decisions: Decisions | undefined
  isSelected: boolean
  onSelect: (isSelected: boolean) => void
}

export function RequestRow({
  event,
  guest,
  decisions,
  isSelected,
  onSelect,
}: RequestRowProps): ReactNode {
  const { account } = guest
  const label = useGuestLabel(account, guest.publicName)
  const isBusy = !!decisions?.progress
  return (
    <li className="flex gap-3 py-3">
      {decisions && (
        <input
          type="checkbox"
          aria-label={`Select ${label.name}`}
          checked={isSelected}
          onChange={({ target }) => onSelect(target.checked)}
          className="size-6 shrink-0 accent-accent"
        />
      )}
      <div className="grid min-w-0 flex-1 grid-cols-1 items-start gap-x-3 gap-y-2 sm:grid-cols-[minmax(0,1fr)_auto]">
        <div className="grid grid-cols-1 gap-1.5" title={account}>
          <GuestTitle label={label} />
          <GuestAnswers event={event} guest={account} />
        </div>
        {decisions && (
          <div className="flex flex-wrap gap-2">
            <Button
              variant="primary"
              size="sm"
              aria-label={`Approve ${label.name}`}
              disabled={isBusy || event.seats >= event.capacity}
              onClick={() => decisions.admit([account])}
            >
              Approve
            </Button>
            <Button
              size="sm"
              aria-label={`Decline ${label.name}`}
              disabled={isBusy}
              onClick={() => decisions.decline([account])}
            >
              Decline
            </Button>
          </div>
        )}
      </div>
    </li>
  )
}
