import type { ReactNode } from 'react'
import { Money } from '@/components/Money.tsx'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { canLeave, owedTo, type Standing } from '@/domain/standing.ts'
import { Button } from '@/ui/Button.tsx'
import { collect, fillSeats } from './actions.ts'
import { LeaveButton } from './LeaveButton.tsx'
import { ReplyButton } from './ReplyButton.tsx'

interface GuestActionsProps {
  event: TurnoutEvent
  account: Hex
  standing: Standing
  ticket: ReactNode
  now: number
}

/** What someone who has joined can do now. */
export function GuestActions({
  event,
  account,
  standing,
  ticket,
  now,
}: GuestActionsProps): ReactNode {
  const collecting = useTransaction({ kind: 'collect', eventId: event.id })
  const filling = useTransaction({ kind: 'fill-seats', eventId: event.id })
  const phase = phaseOf(event, now)
  if (isClosed(phase)) {
    const owed = owedTo(event, standing, now)
    if (owed === 0n) return null
    return (
      <Button variant="primary" size="lg" busy={collecting.busy} onClick={() => collect(event)}>
        <span>
          Collect <Money amount={owed} token={event.token} />
        </span>
      </Button>
    )
  }

  const waiting = standing.status === 'waiting'
  return (
    <>
      {standing.status === 'seated' && ticket}
      {waiting &&
        phase === 'open' &&
        event.access !== 'APPROVAL' &&
        event.seats < event.capacity && (
          <Button variant="primary" size="lg" busy={filling.busy} onClick={() => fillSeats(event)}>
            Give the free seats to the waitlist
          </Button>
        )}
      {event.form && <ReplyButton event={event} account={account} />}
      {canLeave(event, standing, now) && <LeaveButton event={event} waiting={waiting} />}
    </>
  )
}
