import { Check } from 'lucide-react'
import type { MouseEvent, ReactNode } from 'react'
import { useAccountName } from '@/chain/use-account-name.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'
import type { GuestRow } from './rows.ts'
import type { Desk } from './use-desk.ts'

interface GuestLineProps {
  row: GuestRow
  desk: Desk
  canUndo: boolean
}

const actions: Partial<Record<GuestRow['status'], string>> = {
  seated: 'Check in',
  unsent: 'Undo',
  none: 'Look up',
}

export function GuestLine({ row: { guest, status }, desk, canUndo }: GuestLineProps): ReactNode {
  const name = useAccountName(guest)
  const action = actions[status]

  function act({ detail: clicks }: MouseEvent): void {
    // The button turns into its opposite, so a double tap would take the check-in back.
    if (clicks > 1) return
    if (status === 'unsent') desk.undo(guest)
    else desk.checkIn(guest)
  }

  return (
    <div className="flex w-full items-center gap-3 px-1">
      <Avatar address={guest} size={32} />
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium text-[0.9375rem] tabular-nums">{name}</p>
        {status === 'unsent' && <p className="text-warn text-xs">In, not sent yet</p>}
      </div>
      {status === 'checked-in' && (
        <Badge tone="good">
          <Check /> In
        </Badge>
      )}
      {status === 'waiting' && <Badge>Waitlist</Badge>}
      {action && (
        <Button
          variant={status === 'unsent' ? 'ghost' : 'secondary'}
          className="w-24 px-0!"
          aria-label={`${action} ${name}`}
          disabled={status === 'unsent' && !canUndo}
          onClick={act}
        >
          {action}
        </Button>
      )}
    </div>
  )
}
