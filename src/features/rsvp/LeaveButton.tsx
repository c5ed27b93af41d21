import { type ReactNode, useState } from 'react'
import { Money } from '@/components/Money.tsx'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { leave } from './actions.ts'

export function LeaveButton({
  event,
  waiting,
}: {
  event: TurnoutEvent
  waiting: boolean
}): ReactNode {
  const [asking, setAsking] = useState(false)
  const { busy } = useTransaction({ kind: 'leave', eventId: event.id })
  const close = (): void => setAsking(false)
  function confirm(): void {
    close()
    void leave(event)
  }
  return (
    <>
      <Button busy={busy} aria-haspopup="dialog" onClick={() => setAsking(true)}>
        {busy ? 'Leaving…' : waiting ? 'Leave waitlist' : 'Cancel RSVP'}
      </Button>
      {asking && (
        <Dialog title={waiting ? 'Leave the waitlist?' : 'Give up your seat?'} onClose={close}>
          <p className="text-muted">
            {event.deposit > 0n && (
              <>
                Your <Money amount={event.deposit} token={event.token} /> comes back at once.{' '}
              </>
            )}
            {waiting ? 'You lose your place in line.' : 'Someone else can then take the seat.'}
          </p>
          <div className="mt-5 grid gap-2 sm:grid-cols-2">
            <Button onClick={close}>{waiting ? 'Keep waiting' : 'Keep seat'}</Button>
            <Button variant="danger" onClick={confirm}>
              {waiting ? 'Give up place' : 'Give up seat'}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  )
}
