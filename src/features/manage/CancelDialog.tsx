import { useNavigate } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { Money } from '@/components/Money.tsx'
import { canMove } from '@/components/MoveWarning.tsx'
import { tellGuests } from '@/components/tell-guests.ts'
import { useMoment } from '@/data/moment.ts'
import { titleOf } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { closingCall, payTheRest } from './payouts.ts'

interface CancelDialogProps extends EventDialogProps {
  /** Where a new event is to take this one's place, leads to it. */
  onStartOver?: () => void
}

export function CancelDialog({ event, onClose, onStartOver }: CancelDialogProps): ReactNode {
  const holders = event.deposit > 0n ? event.seats - event.checkedIn + event.waiting : 0
  const movable = canMove(event, useMoment().now) && event.checkedIn === 0
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      onMined={() => {
        if (onStartOver) onStartOver()
        else onClose()
        void payTheRest(event)
      }}
      title="Cancel this event?"
      kind="cancel-event"
      danger
      keepLabel="Keep the event"
      confirmLabel={holders > 0 ? 'Cancel and refund everyone' : 'Cancel the event'}
      intent={{
        title: `Cancel ${titleOf(event)}`,
        success: 'The event is cancelled.',
        calls: async () => [await closingCall(event, 'cancelEvent')],
      }}
    >
      {holders > 0 ? (
        <p>
          Every deposit goes back: <Money amount={event.deposit} token={event.token} /> to{' '}
          {holders > 1 && 'each of '}
          {plural(holders, 'guest')}. They need do nothing.
        </p>
      ) : (
        <p>The event holds no deposits, so there is nothing to refund.</p>
      )}
      {onStartOver && <p>You then get a copy of the event to change. Guests RSVP to it anew.</p>}
      <p className="text-muted">
        This cannot be undone. {movable && 'If only the date is wrong, reschedule instead. '}The
        event’s page will say that it is cancelled. {tellGuests()}.
      </p>
    </ActionDialog>
  )
}

export function StartOverDialog(props: EventDialogProps): ReactNode {
  const navigate = useNavigate()
  const toCopy = (): void =>
    void navigate({ to: '/new', search: { from: props.event.id }, replace: true })
  return <CancelDialog {...props} onStartOver={toCopy} />
}
