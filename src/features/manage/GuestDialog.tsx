import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { Money } from '@/components/Money.tsx'
import { useAccountName } from '@/data/account/use-account-name.ts'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Dialog } from '@/ui/Dialog.tsx'
import { ActionDialog, type EventDialogProps } from './ActionDialog.tsx'
import { depositLabel, statusLabel } from './fate.ts'
import { LateSeatWarning } from './LateSeatWarning.tsx'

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
  if (guest.status === 'waiting') return 'They leave the waitlist.'
  if (event.waiting > 0 && now < event.cutoff) return 'Their seat goes to the first in line.'
  return 'Their seat is freed.'
}

interface GuestDialogProps extends EventDialogProps {
  guest: RosterGuest
  canRelease: boolean
}

export function GuestDialog({ event, guest, canRelease, onClose }: GuestDialogProps): ReactNode {
  const name = useAccountName(guest.account)
  const { now } = useMoment()
  const refunds = event.deposit > 0n
  const facts = <Facts event={event} guest={guest} />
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
