import { type ReactNode, useRef, useState } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { useStanding } from '@/data/event/use-standing.ts'
import { useGuestRows } from '@/data/guests/use-roster.ts'
import { useMoment } from '@/data/moment.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { admission, type TurnoutEvent } from '@/domain/event.ts'
import { guestRowId } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { Segmented } from '@/ui/Segmented.tsx'
import { type GuestRow, GuestRows } from './GuestRows.tsx'

/** Every guest is a link, so past this many the keyboard gets a way round them. */
const FEW_GUESTS = 7

/** Newest first, so that a guest who has just joined finds their own name. */
function Seated({ event }: { event: TurnoutEvent }): ReactNode {
  const { now, isPast } = useMoment()
  const list = useGuestRows(event, 'seated')
  const account = useWallet((wallet) => wallet.address)
  const isSeated = useStanding(event.id, account)?.status === 'seated'
  const { indexing } = useTransaction({ kind: 'rsvp', eventId: event.id })
  const ownId = account && isSeated && indexing && !isPast && guestRowId(event.id, account)

  let rows: GuestRow[] | undefined = list.rows
  if (ownId && rows && !rows.some(({ id }) => id === ownId)) {
    rows = [{ id: ownId, pending: true }, ...rows]
  }
  return (
    <GuestRows
      label="Guest list"
      list={{ ...list, rows }}
      expected={event.seats}
      showsNames={!event.isUnlisted}
      empty={admission(event, now) === 'over' ? 'Nobody took a seat.' : 'Nobody has joined yet.'}
    />
  )
}

function Waiting({ event }: { event: TurnoutEvent }): ReactNode {
  const list = useGuestRows(event, 'waiting')
  const byApproval = event.access === 'APPROVAL'
  return (
    <GuestRows
      label={byApproval ? 'Requests' : 'Waitlist'}
      list={list}
      expected={event.waiting}
      showsNames={!event.isUnlisted}
      numbered={!byApproval}
      empty="Nobody is waiting."
    />
  )
}

export default function GuestList({ event }: { event: TurnoutEvent }): ReactNode {
  const [chosen, setChosen] = useState<'seated' | 'waiting'>('seated')
  const end = useRef<HTMLDivElement>(null)
  const shown = event.waiting > 0 ? chosen : 'seated'
  return (
    <div>
      <div className="mb-2 flex min-h-11 items-center justify-between gap-3">
        <h2 className="shrink-0 font-semibold text-lg tracking-tight">Guests</h2>
        {event.waiting > 0 && (
          <Segmented
            label="Guests to show"
            value={shown}
            onChange={setChosen}
            options={[
              { value: 'seated', label: 'Seated' },
              { value: 'waiting', label: 'Waiting' },
            ]}
          />
        )}
      </div>
      <div className="card relative p-2 sm:px-3">
        {event.seats + event.waiting > FEW_GUESTS && (
          <Button
            size="sm"
            className="not-focus:sr-only absolute top-2 right-2 z-10"
            onClick={() => end.current?.focus()}
          >
            Skip the guests
          </Button>
        )}
        {shown === 'seated' ? <Seated event={event} /> : <Waiting event={event} />}
        <div ref={end} tabIndex={-1} className="outline-none" />
      </div>
    </div>
  )
}
