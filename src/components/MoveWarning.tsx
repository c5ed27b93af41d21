import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { promotions } from '@/domain/fairness.ts'
import { plural } from '@/domain/plural.ts'
import type { Schedule } from '@/domain/schedule.ts'
import { buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { tellGuests } from './tell-guests.ts'

/** Whether the time and place can still change. */
export function canMove(event: TurnoutEvent, now: number): boolean {
  return now < event.end && !isClosed(phaseOf(event, now))
}

interface MoveWarningProps {
  event: TurnoutEvent
  change: 'time' | 'place'
  /** The new times, if they change. */
  schedule?: Schedule
}

/** The contract keeps check-ins over a change of time or place, and excuses everyone else. */
function StandingCheckIns({ event, change, schedule = event }: MoveWarningProps): ReactNode {
  const { now } = useMoment()
  if (event.checkedIn === 0 || event.deposit === 0n) return null
  const startOver = (
    <Link
      to="/events/$id/manage"
      params={{ id: event.id }}
      search={{ open: 'start-over' }}
      className={buttonClass({ variant: 'primary', size: 'sm' })}
    >
      Cancel and start a new event
    </Link>
  )
  const gainer = event.beneficiary ? 'the beneficiary' : 'them'
  return (
    <Notice
      tone="warn"
      title={`${plural(event.checkedIn, 'guest is', 'guests are')} already checked in`}
      action={startOver}
    >
      That cannot be undone: they have their deposit back, and count as having come to the new{' '}
      {change} too.{' '}
      {now < schedule.start
        ? `Whoever joins from now on and is not checked in loses their deposit to ${gainer}.`
        : `Nobody else can join now, so no deposit will be left to go to ${gainer}.`}{' '}
      The fair way to move the event is to cancel it, which refunds everyone, and start from a copy.
    </Notice>
  )
}

export function MoveWarning(props: MoveWarningProps): ReactNode {
  const { event, change, schedule } = props
  const { now } = useMoment()
  const joined = event.seats - event.checkedIn + event.waiting
  const seated = schedule
    ? promotions({ ...event, ...schedule }, event.capacity - event.seats, now)
    : 0
  return (
    <>
      <StandingCheckIns {...props} />
      {joined > 0 && (
        <Notice tone="warn" title={`A new ${change} affects ${plural(joined, 'guest')}`}>
          Whoever has joined so far keeps their place
          {event.deposit > 0n &&
            ', but can no longer lose the deposit and may leave with a full refund at any time'}
          .{' '}
          {seated > 0 &&
            `${plural(seated, 'guest')} on the waitlist will get a seat, and be just as free to leave. `}
          {tellGuests()}
          {event.form && ', and post an announcement'}.
        </Notice>
      )}
    </>
  )
}
