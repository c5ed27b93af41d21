import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { useMoment } from '@/data/moment.ts'
import { readCapacity } from '@/domain/capacity.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { TextField } from '@/ui/TextField.tsx'
import { LateSeatWarning } from './LateSeatWarning.tsx'

function effectOf(event: TurnoutEvent, capacity: number, now: number): string {
  const free = capacity - event.seats
  const promoted = Math.min(free, event.waiting)
  if (promoted === 0 || event.access === 'APPROVAL')
    return `${plural(event.seats, 'seat')} taken, ${plural(free, 'seat')} free.`
  if (now < event.cutoff) return `${plural(promoted, 'guest')} on the waitlist will get a seat.`
  return 'The waitlist has closed, so new seats go to whoever RSVPs first.'
}

export function CapacityDialog({ event, onClose }: EventDialogProps): ReactNode {
  const { now } = useMoment()
  const [text, setText] = useState(String(event.capacity))
  const { capacity, error } = readCapacity(text, event.seats)
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      title="Change the capacity"
      kind="capacity"
      unchanged={capacity === event.capacity}
      confirmLabel="Save capacity"
      intent={
        capacity
          ? {
              title: 'Change the capacity',
              success: `The event now has ${plural(capacity, 'seat')}.`,
              calls: () => [turnoutCall('setCapacity', [event.id, capacity])],
            }
          : undefined
      }
    >
      <TextField
        label="Seats"
        verbatim
        inputMode="numeric"
        value={text}
        onChange={setText}
        error={error}
        hint={effectOf(event, capacity ?? event.capacity, now)}
      />
      {capacity && capacity !== event.capacity && (
        <LateSeatWarning
          event={event}
          freeSeats={capacity - event.seats}
          fairly={{
            label: 'Add seats and excuse everyone',
            kind: 'capacity',
            calls: [turnoutCall('setCapacity', [event.id, capacity])],
            onMined: onClose,
          }}
        />
      )}
    </ActionDialog>
  )
}
