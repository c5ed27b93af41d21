import { Plus, QrCode as QrIcon } from 'lucide-react'
import { type ReactNode, use, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { AttemptStatus } from '@/components/AttemptStatus.tsx'
import { useAppointments } from '@/data/guests/use-role.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { QrCode } from '@/ui/QrCode.tsx'
import { SendLinkButton } from '@/ui/SendLinkButton.tsx'
import { type DoorLink, makeDoorLink, useDoorLinks } from './door-links.ts'
import { linkTo } from './links.ts'

const KIND = 'door-link'

async function appoint({ eventId, address, number }: DoorLink, allowed: boolean): Promise<boolean> {
  const record = await transact({
    kind: KIND,
    eventId,
    title: `${allowed ? 'Open' : 'Revoke'} door ${number}`,
    success: `Its link can ${allowed ? 'now' : 'no longer'} check guests in.`,
    calls: () => [turnoutCall('setDoorStaff', [eventId, address, allowed])],
  })
  return isMined(record)
}

interface LinkDialogProps {
  event: TurnoutEvent
  door: DoorLink
  onClose: () => void
}

function LinkDialog({ event, door, onClose }: LinkDialogProps): ReactNode {
  const nameSeed = use(GuestNotesContext).keys?.nameSeeds[0]
  const signer = { kind: 'door-signer', key: door.key } as const
  const link = linkTo(event.id, '/door', signer, nameSeed && { kind: 'door', key: nameSeed })
  return (
    <Dialog title={`Door ${door.number}`} onClose={onClose}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        <p className="text-muted">
          Have your helper scan this with their camera while they have a network.{' '}
          {!site().sponsor && 'At the end, their phone hands its check-ins to yours to send.'}
        </p>
        <QrCode text={link} alt="QR code of the door link" />
        <SendLinkButton variant="primary" url={link}>
          Door link
        </SendLinkButton>
        {event.form && !nameSeed && (
          <Notice tone="warn">
            This device lacks the key to guests’ names, and so does the link.
          </Notice>
        )}
        <p className="text-muted text-sm">
          Keep it from guests. Whoever has it can check anyone in until you revoke it
          {nameSeed && ', and can read guests’ names even after that'}.
        </p>
      </div>
    </Dialog>
  )
}

function DoorRow({ door, onShow }: { door: DoorLink; onShow: () => void }): ReactNode {
  const { busy } = useTransaction({ kind: KIND, eventId: door.eventId })
  // From the contract, so that a door can be revoked while the index is down.
  if (!useAppointments(door.eventId, door.address).data?.isStaff) return null
  const name = `door ${door.number}`
  return (
    <li className="flex flex-wrap items-center gap-2 py-2">
      <span className="mr-auto font-medium">Door {door.number}</span>
      <Button
        size="sm"
        aria-label={`Show the link of ${name}`}
        aria-haspopup="dialog"
        onClick={onShow}
      >
        <QrIcon /> Show
      </Button>
      <Button
        size="sm"
        aria-label={`Revoke ${name}`}
        aria-disabled={busy}
        onClick={() => busy || appoint(door, false)}
      >
        Revoke
      </Button>
    </li>
  )
}

/** Doors for helpers who have no account. */
export function DoorLinks({ event }: { event: TurnoutEvent }): ReactNode {
  const doors = useDoorLinks(event.id)
  const { busy } = useTransaction({ kind: KIND, eventId: event.id })
  const [shown, setShown] = useState<DoorLink>()
  async function add(): Promise<void> {
    const door = makeDoorLink(event.id)
    if (await appoint(door, true)) setShown(door)
  }
  return (
    <section
      aria-label="Door links"
      className="grid grid-cols-1 gap-3 rounded-xl border border-line p-3.5"
    >
      <p className="text-sm">
        A door link turns any phone into a door. It needs no wallet or account.
      </p>
      <ul className="divide-y divide-line border-line border-y empty:hidden">
        {doors.map((door) => (
          <DoorRow key={door.address} door={door} onShow={() => setShown(door)} />
        ))}
      </ul>
      <AttemptStatus kind={KIND} eventId={event.id} />
      <Button variant="primary" busy={busy} onClick={add}>
        {!busy && <Plus />} Make a door link
      </Button>
      {shown && <LinkDialog event={event} door={shown} onClose={() => setShown(undefined)} />}
    </section>
  )
}
