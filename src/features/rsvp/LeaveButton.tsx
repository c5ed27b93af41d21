import { type ReactNode, useState } from 'react'
import { Money } from '@/components/Money.tsx'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { leave } from './actions.ts'

const WORDING = {
  seat: {
    button: 'Cancel RSVP',
    title: 'Give up your seat?',
    effect: 'Someone else can then take the seat.',
    keep: 'Keep seat',
    confirm: 'Give up seat',
  },
  waitlist: {
    button: 'Leave waitlist',
    title: 'Leave the waitlist?',
    effect: 'You lose your place in line.',
    keep: 'Keep waiting',
    confirm: 'Give up place',
  },
  request: {
    button: 'Withdraw request',
    title: 'Withdraw your request?',
    effect: 'You can ask again until the event starts.',
    keep: 'Keep waiting',
    confirm: 'Withdraw',
  },
}

export function LeaveButton({
  event,
  waiting,
}: {
  event: TurnoutEvent
  waiting: boolean
}): ReactNode {
  const [asking, setAsking] = useState(false)
  const { busy } = useTransaction({ kind: 'leave', eventId: event.id })
  const wording = WORDING[!waiting ? 'seat' : event.access === 'APPROVAL' ? 'request' : 'waitlist']
  const close = (): void => setAsking(false)
  function confirm(): void {
    close()
    void leave(event)
  }
  return (
    <>
      <Button busy={busy} aria-haspopup="dialog" onClick={() => setAsking(true)}>
        {busy ? 'Leaving…' : wording.button}
      </Button>
      {asking && (
        <Dialog title={wording.title} onClose={close}>
          <p className="text-muted">
            {event.deposit > 0n && (
              <>
                Your <Money amount={event.deposit} token={event.token} /> comes back at once.{' '}
              </>
            )}
            {wording.effect}
          </p>
          <div className="mt-5 grid gap-2 sm:grid-cols-2">
            <Button onClick={close}>{wording.keep}</Button>
            <Button variant="danger" onClick={confirm}>
              {wording.confirm}
            </Button>
          </div>
        </Dialog>
      )}
    </>
  )
}
