import type { ReactNode } from 'react'
import { AccountName } from '@/components/AccountName.tsx'
import { Money } from '@/components/Money.tsx'
import { settlementOf, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'

function Line(props: { who: ReactNode; why: string; children: ReactNode }): ReactNode {
  return (
    <li className="py-2.5">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4 max-sm:flex-col">
        <span className="min-w-0 font-medium">{props.who}</span>
        <span className="min-w-0">{props.children}</span>
      </div>
      <p className="text-muted text-sm">{props.why}</p>
    </li>
  )
}

/** Who gets what when the event is settled, before or after. */
export function Settlement({ event }: { event: TurnoutEvent }): ReactNode {
  const { checkedIn, beneficiary, deposit, token } = event
  const { share, toBeneficiary, dust } = settlementOf(event)
  const noShows = checkedIn === 0 ? 0 : event.atRisk
  const excused = event.seats - checkedIn - noShows
  const money = (amount: bigint): ReactNode => <Money amount={amount} token={token} />
  const each = (amount: bigint, count: number): ReactNode => (
    <>
      {money(amount)}
      {count > 1 && ' each'}
    </>
  )
  if (deposit === 0n || event.seats + event.waiting === 0) {
    return <p>The event holds no deposits, so settling only makes the attendance final.</p>
  }
  return (
    <ul aria-label="Who gets what" className="divide-y divide-line border-line border-y">
      {checkedIn > 0 && (
        <Line
          who={`${plural(checkedIn, 'guest')} who came`}
          why="Besides their own deposits, which went back at check-in."
        >
          {share > 0n ? <span className="text-good">{each(share, checkedIn)}</span> : 'Nothing'}
        </Line>
      )}
      {noShows > 0 && (
        <Line who={plural(noShows, 'no-show')} why="Had a seat, but no check-in.">
          <span className="text-bad">{each(deposit, noShows)}, lost</span>
        </Line>
      )}
      {beneficiary && toBeneficiary > 0n && (
        <Line who={<AccountName address={beneficiary} />} why="Receives the no-shows’ deposits.">
          <span className="text-good">{money(toBeneficiary)}</span>
        </Line>
      )}
      {excused > 0 && (
        <Line
          who={`${plural(excused, 'guest')} excused`}
          why={
            checkedIn === 0
              ? 'Nobody was checked in, so nobody loses a deposit.'
              : `Joined before the time or place changed${event.form ? ', or got a seat after the cutoff' : ''}.`
          }
        >
          {each(deposit, excused)}, refunded
        </Line>
      )}
      {event.waiting > 0 && (
        <Line
          who={`${plural(event.waiting, 'guest')} ${event.access === 'APPROVAL' ? 'not approved' : 'on the waitlist'}`}
          why="Never got a seat."
        >
          {each(deposit, event.waiting)}, refunded
        </Line>
      )}
      {dust > 0n && (
        <Line who="The host" why="What is left over from dividing equally.">
          {money(dust)}
        </Line>
      )}
    </ul>
  )
}
