import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { Money } from '@/components/Money.tsx'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { useMoment } from '@/data/moment.ts'
import { useGuestLabel } from '@/data/notes/use-guest-notes.ts'
import { useContractVersion } from '@/data/use-contract-version.ts'
import { canAdmit, type TurnoutEvent } from '@/domain/event.ts'
import { promotions } from '@/domain/fairness.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { depositLabel, statusLabel } from './fate.ts'
import { GuestAnswers } from './GuestAnswers.tsx'
import { LateSeatWarning } from './LateSeatWarning.tsx'
import { useDecisions } from './use-decisions.ts'

function Facts({ event, guest }: { event: TurnoutEvent; guest: RosterGuest }): ReactNode {
  const deposit = depositLabel(event, guest, useMoment().now)
  return (
    <dl className="grid grid-cols-1 gap-x-4 gap-y-2 text-sm min-[20rem]:grid-cols-[auto_1fr] [&>dt]:whitespace-nowrap [&>dt]:text-muted">
      <dt>Address</dt>
      <dd>
        <Link
          to="/accounts/$address"
          params={{ address: guest.account }}
          className="link font-mono"
        >
          {guest.account}
        </Link>
      </dd>
      <dt>Status</dt>
      <dd>{statusLabel(event, guest)}</dd>
      {guest.since !== undefined && (
        <>
          <dt>{guest.status === 'waiting' ? 'Joined' : 'Got a seat'}</dt>
          <dd>{formatMoment(guest.since, event.timeZone)}</dd>
        </>
      )}
      {deposit && (
        <>
          <dt>Deposit</dt>
          <dd>
            <Money amount={event.deposit} token={event.token} />, {deposit}
          </dd>
        </>
      )}
    </dl>
  )
}

function releaseEffect(event: TurnoutEvent, guest: RosterGuest, now: number): string {
  if (guest.status === 'waiting')
    return event.access === 'APPROVAL' ? 'Their request is declined.' : 'They leave the waitlist.'
  if (promotions(event, 1, now) > 0) return 'Their seat goes to the first in line.'
  return 'Their seat is freed.'
}

/** From the cutoff on, when the waitlist no longer moves by itself. */
function GiveSeat({ event, guest, onClose }: EventDialogProps & { guest: RosterGuest }): ReactNode {
  const { admit, progress } = useDecisions(event)
  const { now } = useMoment()
  const isOffered =
    useContractVersion() === 2 && event.access !== 'APPROVAL' && canAdmit(event, now)
  if (!isOffered || guest.status !== 'waiting') return null
  function give(): void {
    onClose()
    void admit([guest.account])
  }
  return (
    <div className="grid grid-cols-1 gap-2 border-line border-t pt-4">
      <p className="text-muted text-sm">
        A seat is free.{event.deposit > 0n && ' Given this late, it cannot cost them the deposit.'}
      </p>
      <Button variant="primary" size="lg" busy={!!progress} onClick={give}>
        Give them a seat
      </Button>
    </div>
  )
}

interface GuestDialogProps extends EventDialogProps {
  guest: RosterGuest
  canRelease: boolean
}

export function GuestDialog({ event, guest, canRelease, onClose }: GuestDialogProps): ReactNode {
  const { name } = useGuestLabel(guest.account, guest.publicName)
  const { now } = useMoment()
  const refunds = event.deposit > 0n
  const facts = (
    <div className="grid grid-cols-1 gap-4">
      <Facts event={event} guest={guest} />
      <GuestAnswers event={event} guest={guest.account} />
    </div>
  )
  if (!canRelease || guest.status === 'checked-in') {
    return (
      <Dialog title={name} onClose={onClose}>
        {facts}
      </Dialog>
    )
  }
  const kind = `release:${guest.account}`
  const calls = [turnoutCall('release', [event.id, guest.account])]
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      title={name}
      kind={kind}
      danger
      confirmLabel={refunds ? 'Release and refund' : 'Release'}
      intent={{
        title: `Release ${name}`,
        success: `They are off the list${refunds ? ', and the deposit is returned' : ''}.`,
        calls: () => calls,
      }}
    >
      {facts}
      <GiveSeat event={event} guest={guest} onClose={onClose} />
      <p className="border-line border-t pt-4 text-muted text-sm">
        Can’t make it? Release them{refunds && ' and the deposit goes back now'}. It counts neither
        as coming nor as a no-show. {releaseEffect(event, guest, now)}
      </p>
      <LateSeatWarning
        event={event}
        freeSeats={guest.status === 'seated' ? 1 : 0}
        fairly={{ label: 'Release and excuse everyone', kind, calls, onMined: onClose }}
      />
    </ActionDialog>
  )
}
