import { type ReactNode, useState } from 'react'
import { ActionDialog, type EventDialogProps } from '@/components/ActionDialog.tsx'
import { Money } from '@/components/Money.tsx'
import { NamedGuest } from '@/components/NamedGuest.tsx'
import { UnsentWarning } from '@/components/UnsentWarning.tsx'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { useMoment } from '@/data/moment.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { hasForfeited } from '@/domain/standing.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'
import { AttendanceCheck } from './AttendanceCheck.tsx'
import { CancelDialog } from './CancelDialog.tsx'
import { payoutOf } from './fate.ts'
import { closingCall, payTheRest } from './payouts.ts'
import { RosterProblem } from './RosterProblem.tsx'
import { Settlement } from './Settlement.tsx'

/** No-shows first: a missed check-in is the mistake to catch here. */
function GuestByGuest({ event }: { event: TurnoutEvent }): ReactNode {
  const { now } = useMoment()
  const { data: roster, error, refetch } = useWholeRoster(event)
  if (error) return <RosterProblem retry={refetch} />
  if (!roster) return <Skeleton className="h-24" />
  const settled = { ...event, status: 'SETTLED' } as const
  const rows = roster
    .map((guest) => ({ guest, loses: hasForfeited(settled, guest) }))
    .sort((a, b) => Number(b.loses) - Number(a.loses))
  return (
    <VirtualList
      label="Guest by guest"
      rows={rows}
      rowKey={({ guest }) => guest.account}
      rowHeight={36}
      maxHeight={216}
    >
      {({ guest, loses }) => (
        <div className="flex w-full flex-wrap items-center justify-between gap-x-3 text-sm">
          <NamedGuest address={guest.account} />
          <span className={`truncate ${loses ? 'text-bad' : 'text-muted'}`}>
            {loses ? 'loses ' : 'gets '}
            <Money
              amount={loses ? event.deposit : payoutOf(settled, guest, now)}
              token={event.token}
            />
          </span>
        </div>
      )}
    </VirtualList>
  )
}

export function SettleDialog({ event, onClose }: EventDialogProps): ReactNode {
  const [showsGuests, setShowsGuests] = useState(false)
  const [isRefunding, setRefunding] = useState(false)
  if (isRefunding) return <CancelDialog event={event} onClose={onClose} />
  return (
    <ActionDialog
      event={event}
      onClose={onClose}
      onMined={() => {
        onClose()
        void payTheRest(event)
      }}
      title="Who gets what"
      kind="settle"
      confirmLabel="Settle and pay out"
      intent={{
        title: `Settle ${titleOf(event)}`,
        success: 'The event is settled.',
        calls: async () => [await closingCall(event, 'settle')],
      }}
    >
      <UnsentWarning eventId={event.id} />
      <AttendanceCheck event={event} onRefund={() => setRefunding(true)} />
      <Settlement event={event} />
      {event.deposit > 0n && event.seats > 0 && (
        <details onToggle={({ currentTarget }) => setShowsGuests(currentTarget.open)}>
          <summary className="min-h-6 rounded font-medium text-sm">See it guest by guest</summary>
          <div className="mt-2">{showsGuests && <GuestByGuest event={event} />}</div>
        </details>
      )}
      <p className="text-muted text-sm">
        Settling is final, and nobody can be checked in after it. Make sure that every door has sent
        its check-ins.
      </p>
    </ActionDialog>
  )
}
