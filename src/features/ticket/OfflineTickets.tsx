import { useMatch } from '@tanstack/react-router'
import { QrCode } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { useMoment } from '@/data/moment.ts'
import { DAY, titleOf } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { type SavedTicket, savedTickets } from './saved-tickets.ts'
import { TicketPicture } from './TicketPicture.tsx'

/** With no network there is no event page to open a ticket from, so they are offered here. */
export default function OfflineTickets(): ReactNode {
  const { now } = useMoment()
  const [shown, setShown] = useState<SavedTicket>()
  const tickets = savedTickets()
    .filter(({ event }) => now < event.end + DAY)
    .sort((a, b) => a.event.start - b.event.start)
  const atDoor = useMatch({ from: '/events/$id/door', shouldThrow: false })
  if (atDoor || tickets.length === 0) return null
  return (
    <>
      <Notice
        tone="accent"
        title="Your tickets work without a network"
        action={tickets.map((ticket) => (
          <Button key={ticket.code} variant="primary" size="sm" onClick={() => setShown(ticket)}>
            <QrCode /> <span className="truncate">{titleOf(ticket.event)}</span>
          </Button>
        ))}
      />
      {shown && (
        <Dialog title="Your ticket" onClose={() => setShown(undefined)}>
          <div className="grid grid-cols-1 gap-3">
            <TicketPicture ticket={shown} />
          </div>
        </Dialog>
      )}
    </>
  )
}
