import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Meter } from '@/ui/Meter.tsx'

export function Seats({ event }: { event: TurnoutEvent }): ReactNode {
  const count = (number: number): string => number.toLocaleString('en-US')
  const others = [
    event.checkedIn > 0 && `${count(event.checkedIn)} checked in`,
    event.waiting > 0 && `${count(event.waiting)} waiting`,
  ]
  return (
    <div>
      <p className="mb-2 flex flex-wrap justify-between gap-x-3 text-sm tabular-nums">
        <span className="font-medium">
          {count(event.seats)} of {plural(event.capacity, 'seat')} taken
        </span>
        <span className="text-muted">{others.filter(Boolean).join(' · ')}</span>
      </p>
      <Meter label="Seats taken" value={event.seats} max={event.capacity} />
    </div>
  )
}
