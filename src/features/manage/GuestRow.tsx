import { Check, Ellipsis } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { GuestTitle } from '@/components/GuestTitle.tsx'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { useMoment } from '@/data/moment.ts'
import { useGuestLabel } from '@/data/notes/use-guest-notes.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { isBeforeDoor } from '@/domain/fairness.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { Button } from '@/ui/Button.tsx'
import { EarlyCheckInDialog } from './EarlyCheckInDialog.tsx'
import { depositLabel, statusLabel } from './fate.ts'
import { AnswersLine } from './GuestAnswers.tsx'

interface GuestRowProps {
  event: TurnoutEvent
  guest: RosterGuest
  /** In the waitlist, from 1. */
  position: number | undefined
  canCheckIn: boolean
  onOpen: () => void
}

export function GuestRow({ event, guest, position, canCheckIn, onOpen }: GuestRowProps): ReactNode {
  const { now, isPast } = useMoment()
  const label = useGuestLabel(guest.account, guest.publicName)
  const { name } = label
  const subject = { kind: `check-in:${guest.account}`, eventId: event.id }
  const { busy, indexing } = useTransaction(subject)
  const shown: RosterGuest = indexing && !isPast ? { ...guest, status: 'checked-in' } : guest
  const isIn = shown.status === 'checked-in'
  const deposit = depositLabel(event, shown, now)
  const [isAsking, setAsking] = useState(false)
  // The first check-in is the one that lets everyone else forfeit.
  const asksFirst = event.deposit > 0n && event.checkedIn === 0 && isBeforeDoor(event, now)

  const checkIn = (): void =>
    void transact({
      ...subject,
      title: `Check in ${name}`,
      success: event.deposit > 0n ? 'They are in, and the deposit is returned.' : 'They are in.',
      calls: () => [turnoutCall('checkIn', [event.id, [guest.account]])],
    })

  return (
    <div className="flex w-full flex-wrap items-center justify-end gap-x-2 self-stretch border-line border-t px-1 py-1 sm:gap-x-3">
      <Avatar address={guest.account} size={28} />
      <div className="min-w-0 flex-1 basis-24">
        <p title={guest.account} className="text-sm">
          <GuestTitle label={label} />
        </p>
        <p className="truncate text-muted text-xs">
          <span className={isIn ? 'font-medium text-good' : undefined}>
            {position
              ? `No. ${position.toLocaleString('en-US')} in line`
              : statusLabel(event, shown)}
          </span>
          {deposit && deposit !== 'held' && ` · deposit ${deposit}`}
        </p>
        <AnswersLine event={event} guest={guest.account} />
      </div>
      {isIn && <Check className="size-4 shrink-0 text-good max-sm:hidden" />}
      {canCheckIn && shown.status === 'seated' && (
        <Button
          size="sm"
          aria-label={`Check in ${name}`}
          busy={busy}
          onClick={asksFirst ? () => setAsking(true) : checkIn}
        >
          {!busy && 'Check in'}
        </Button>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-haspopup="dialog"
        aria-label={`More about ${name}`}
        onClick={onOpen}
      >
        <Ellipsis />
      </Button>
      {isAsking && (
        <EarlyCheckInDialog
          event={event}
          name={name}
          onConfirm={checkIn}
          onClose={() => setAsking(false)}
        />
      )}
    </div>
  )
}
