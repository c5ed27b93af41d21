import type { ReactNode } from 'react'
import { Money } from '@/components/Money.tsx'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'

function Total({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-0 bg-surface px-4 py-3 sm:px-6 sm:py-4">
      <dt className="text-muted text-sm">{label}</dt>
      <dd className="font-semibold text-xl tabular-nums tracking-tight">{children}</dd>
    </div>
  )
}

export function Totals({ event }: { event: TurnoutEvent }): ReactNode {
  const { seats, capacity, checkedIn, waiting, deposit, token } = event
  const closed = isClosed(phaseOf(event, useMoment().now))
  const count = (value: number): string => value.toLocaleString('en-US')
  const aside = 'font-normal text-muted text-sm tracking-normal'
  return (
    <dl className="card grid grid-cols-1 gap-px overflow-hidden bg-line! min-[18rem]:grid-cols-2 sm:grid-cols-4">
      <Total label="Seats taken">
        {count(seats)} <span className={aside}>of {count(capacity)}</span>
      </Total>
      <Total label="Arrived">
        {count(checkedIn)} {checkedIn > 0 && <span className={aside}>of {count(seats)}</span>}
      </Total>
      <Total label={event.access === 'APPROVAL' ? 'Requests' : 'Waiting'}>{count(waiting)}</Total>
      <Total label={closed ? 'Deposit' : 'Deposits held'}>
        <Money amount={deposit * BigInt(closed ? 1 : seats - checkedIn + waiting)} token={token} />
      </Total>
    </dl>
  )
}
