import { Check } from 'lucide-react'
import type { ReactNode } from 'react'
import { GuestTitle } from '@/components/GuestTitle.tsx'
import { useGuestLabel } from '@/data/notes/use-guest-notes.ts'
import type { Hex } from '@/domain/hex.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'
import { onFirstTap } from './on-first-tap.ts'
import type { GuestRow } from './rows.ts'

interface GuestLineProps {
  row: GuestRow
  rehearsal: boolean
  onCheckIn: (guest: Hex) => void
  onUndo: (guest: Hex) => void
  canUndo: boolean
  /** Undefined unless a waiting guest can be let in. */
  onLetIn: ((guest: Hex) => void) | undefined
}

const actions: Partial<Record<GuestRow['status'], string>> = {
  seated: 'Check in',
  unsent: 'Undo',
  none: 'Look up',
}

export function GuestLine(props: GuestLineProps): ReactNode {
  const { row, rehearsal, onCheckIn, onUndo, canUndo, onLetIn } = props
  const { guest, status } = row
  const label = useGuestLabel(guest)
  const { name } = label
  const action = actions[status]

  return (
    <div className="flex w-full flex-wrap items-center justify-end gap-x-3 px-1 py-1">
      <Avatar address={guest} size={32} />
      <div className="min-w-0 flex-1 basis-28">
        <p className="text-[0.9375rem] tabular-nums">
          <GuestTitle label={label} />
        </p>
        {status === 'waiting' && onLetIn && <p className="text-warn text-xs">Waiting for a seat</p>}
        {status === 'unsent' && (
          <p className="text-warn text-xs">{rehearsal ? 'Rehearsed only' : 'In, not sent yet'}</p>
        )}
      </div>
      {status === 'checked-in' && (
        <Badge tone="good">
          <Check /> In
        </Badge>
      )}
      {status === 'waiting' && !onLetIn && <Badge>Waitlist</Badge>}
      {status === 'waiting' && onLetIn && (
        <Button
          className="w-24 scroll-mb-24 px-0!"
          aria-label={`Let in ${name}`}
          onClick={onFirstTap(() => onLetIn(guest))}
        >
          Let in
        </Button>
      )}
      {action && (
        <Button
          variant={status === 'unsent' ? 'ghost' : 'secondary'}
          className="w-24 scroll-mb-24 px-0!"
          aria-label={`${action} ${name}`}
          disabled={status === 'unsent' && !canUndo}
          onClick={onFirstTap(() => (status === 'unsent' ? onUndo(guest) : onCheckIn(guest)))}
        >
          {action}
        </Button>
      )}
    </div>
  )
}
