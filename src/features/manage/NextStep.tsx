import { Link } from '@tanstack/react-router'
import { QrCode, ScanLine } from 'lucide-react'
import type { ReactNode } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { useShareLink } from '@/data/event/use-share-link.ts'
import type { Role } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { LAPSE_DELAY, phaseOf, SETTLE_DELAY, type TurnoutEvent } from '@/domain/event.ts'
import { promotions } from '@/domain/fairness.ts'
import { plural } from '@/domain/plural.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { LateSeatWarning } from './LateSeatWarning.tsx'

interface Step {
  title: string
  text: string
  /** The first is the one to take. */
  actions: ('share' | 'door' | 'fill' | 'settle')[]
}

function stepOf(event: TurnoutEvent, now: number): Step {
  const at = (time: number): string => formatMoment(time, event.timeZone)
  const phase = phaseOf(event, now)
  const dueSeats = promotions(event, event.capacity - event.seats, now)
  if (phase === 'open' && dueSeats > 0) {
    return {
      title: 'Seat the waitlist',
      text: `${plural(dueSeats, 'free seat is', 'free seats are')} kept for the waitlist. They are handed out 100 at a time, until ${at(event.cutoff)}.`,
      actions: ['fill'],
    }
  }
  if (phase === 'open') {
    const isFull = event.seats === event.capacity
    const way = event.access === 'APPROVAL' ? 'ask to join' : isFull ? 'join the waitlist' : 'RSVP'
    return {
      title: isFull ? 'Every seat is taken' : 'Invite your guests',
      text: `Anyone with the ${event.access === 'INVITATION' ? 'invitation' : 'link'} can ${way}. Guests can cancel until ${at(event.cutoff)}.`,
      actions: ['share', 'door'],
    }
  }
  if (phase === 'past-cutoff' || phase === 'under-way') {
    return {
      title: phase === 'under-way' ? 'Check guests in' : 'Get the door ready',
      text: `Scan tickets or search the list${event.deposit > 0n ? ', and each deposit goes straight back' : ''}. Open the door page once with a network, and it works without one.`,
      actions: phase === 'under-way' ? ['door'] : ['door', 'share'],
    }
  }
  if (phase === 'ended') {
    return {
      title: 'Catch up on check-ins',
      text: `Did anyone come who is not checked in? There is time to put that right. Settling opens on ${at(event.end + SETTLE_DELAY)}.`,
      actions: ['door'],
    }
  }
  return {
    title: 'Time to settle',
    text: `Settling makes the attendance final and pays out what is owed. If it is not done by ${at(event.end + LAPSE_DELAY)}, no-shows get their deposits back.`,
    actions: ['settle'],
  }
}

/** A reschedule hands out seats by itself. */
const FILL_FAIRLY = { label: 'Seat them and excuse everyone', kind: 'fill-seats', calls: [] }

function FillSeats({ event: { id } }: { event: TurnoutEvent }): ReactNode {
  const { busy } = useTransaction({ kind: 'fill-seats', eventId: id })
  const fill = (): void =>
    void transact({
      kind: 'fill-seats',
      eventId: id,
      title: 'Seat the waitlist',
      success: 'The next in line have their seats.',
      calls: () => [turnoutCall('fillSeats', [id])],
    })
  return (
    <Button variant="primary" busy={busy} onClick={fill}>
      Hand out the seats
    </Button>
  )
}

interface NextStepProps {
  event: TurnoutEvent
  role: Role
  onOpen: (dialog: 'settle' | 'invitation') => void
}

/** The one thing to do next about an event that is not closed. */
export function NextStep({ event, role, onOpen }: NextStepProps): ReactNode {
  const { now, isPast } = useMoment()
  const shareLink = useShareLink(event.id)
  const { title, text, actions } = stepOf(event, now)
  const byInvitation = event.access === 'INVITATION'
  const allowed = {
    share: !byInvitation || role === 'host',
    fill: true,
    door: role !== 'onlooker',
    settle: role === 'host',
  }

  function button(action: Step['actions'][number], index: number): ReactNode {
    const variant = index === 0 ? 'primary' : 'secondary'
    switch (action) {
      case 'fill':
        return <FillSeats key={action} event={event} />
      case 'share':
        return byInvitation ? (
          <Button
            key={action}
            variant={variant}
            aria-haspopup="dialog"
            onClick={() => onOpen('invitation')}
          >
            <QrCode /> Share the invitation
          </Button>
        ) : (
          <CopyButton key={action} variant={variant} text={shareLink}>
            Copy invite link
          </CopyButton>
        )
      case 'door':
        return (
          <Link
            key={action}
            to="/events/$id/door"
            params={{ id: event.id }}
            className={buttonClass({ variant })}
          >
            <ScanLine /> Open the door
          </Link>
        )
      case 'settle':
        return (
          <Button
            key={action}
            variant={variant}
            aria-haspopup="dialog"
            onClick={() => onOpen('settle')}
          >
            Review and settle
          </Button>
        )
    }
  }

  const buttons = isPast ? [] : actions.filter((action) => allowed[action]).map(button)
  return (
    <Panel title={title} lead={text}>
      {buttons.length > 0 && (
        <div className="grid grid-cols-1 gap-3">
          {actions.includes('fill') && (
            <LateSeatWarning
              event={event}
              freeSeats={event.capacity - event.seats}
              fairly={role === 'host' ? FILL_FAIRLY : undefined}
            />
          )}
          <div className="flex flex-wrap gap-2 max-sm:flex-col">{buttons}</div>
        </div>
      )}
    </Panel>
  )
}
