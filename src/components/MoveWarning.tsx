import type { ReactNode } from 'react'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { Notice } from '@/ui/Notice.tsx'

/** Whether the time and place can still change. */
export function canMove(event: TurnoutEvent, now: number): boolean {
  return now < event.end && !isClosed(phaseOf(event, now))
}

interface MoveWarningProps {
  event: TurnoutEvent
  change: 'time' | 'place'
}

export function MoveWarning({ event, change }: MoveWarningProps): ReactNode {
  const joined = event.seats - event.checkedIn + event.waiting
  if (joined === 0) return null
  return (
    <Notice tone="warn" title={`A new ${change} affects ${plural(joined, 'guest')}`}>
      Whoever has joined so far keeps their place
      {event.deposit > 0n &&
        ', but can no longer lose the deposit and may leave with a full refund at any time'}
      . Turnout sends no messages, so tell them yourself.
    </Notice>
  )
}
