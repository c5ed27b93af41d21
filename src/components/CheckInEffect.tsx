import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { checkInEffect, isBeforeDoor } from '@/domain/fairness.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Notice } from '@/ui/Notice.tsx'

/** What a real check-in sets in motion, as a warning while the start is far off. */
export function CheckInEffect({ event }: { event: TurnoutEvent }): ReactNode {
  if (!isBeforeDoor(event, useMoment().now)) {
    return <p className="text-muted text-sm">{checkInEffect(event)}</p>
  }
  return (
    <Notice
      tone="warn"
      title={`The event does not start until ${formatMoment(event.start, event.timeZone)}`}
    >
      {checkInEffect(event)} It stands even if the event is postponed. To try things out, open the
      door: it is a rehearsal for now.
    </Notice>
  )
}
