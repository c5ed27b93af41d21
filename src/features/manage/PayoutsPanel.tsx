import { CircleCheck } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { turnoutCall } from '@/chain/contract.ts'
import { BatchMeter } from '@/components/BatchMeter.tsx'
import { Money } from '@/components/Money.tsx'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { useMoment } from '@/data/moment.ts'
import { useBatchProgress } from '@/data/transactions/batches.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { payoutsOf, pushPayouts } from './payouts.ts'
import { RosterProblem } from './RosterProblem.tsx'
import { Settlement } from './Settlement.tsx'
import { useCreditCount } from './use-credit-count.ts'

const LEADS: Record<string, string> = {
  settled: 'The event is settled.',
  cancelled: 'The event was cancelled, so every deposit goes back.',
  lapsed: 'The event was not settled within 14 days of its end, so every deposit goes back.',
}

/** A payout records the lapse by itself, so this is for when there is nobody to pay. */
function RecordLapse({ eventId }: { eventId: Hex }): ReactNode {
  const { busy, indexing } = useTransaction({ kind: 'lapse', eventId })
  const record = (): void =>
    void transact({
      kind: 'lapse',
      eventId,
      title: 'Record the lapse',
      success: 'The event is on record as lapsed.',
      calls: () => [turnoutCall('lapse', [eventId])],
    })
  if (indexing) return null
  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
      <Button size="sm" busy={busy} onClick={record}>
        Record the lapse
      </Button>
      <p className="text-muted text-sm">Optional. It adds a last line to the event’s history.</p>
    </div>
  )
}

function AllPaid({ eventId, paid }: { eventId: Hex; paid: number }): ReactNode {
  const refused = useCreditCount(eventId)
  return (
    <div role="status">
      <p className="flex items-center gap-2 font-medium text-good">
        <CircleCheck className="size-5 shrink-0" /> Everyone has been paid
      </p>
      <p className="mt-1 text-muted text-sm">
        {paid > 0 ? `Money went out to ${plural(paid, 'guest')}.` : 'No guest is owed anything.'}
        {refused > 0 &&
          ` ${plural(refused, 'transfer')} did not go through and became credit, which its owners collect on their account page.`}
      </p>
    </div>
  )
}

interface PayoutsPanelProps {
  event: TurnoutEvent
  /** The event has lapsed, and no log says so yet. */
  lapseUnrecorded: boolean
}

function Progress({ event, lapseUnrecorded }: PayoutsPanelProps): ReactNode {
  const { isPast, now } = useMoment()
  const run = useBatchProgress('payOut', event.id)
  const { busy } = useTransaction({ kind: 'payOut', eventId: event.id })
  const roster = useWholeRoster(event, { hold: !!run })
  // A run stays on show until the roster that follows it has been read.
  const [lastRun, setLastRun] = useState(run)
  const running = run ?? (roster.isFetching ? lastRun : undefined)
  if (running !== lastRun) setLastRun(running)
  const payouts = roster.data && payoutsOf(event, roster.data, now)
  if (!running && roster.error) {
    return (
      <RosterProblem retry={roster.refetch}>
        No money is at risk: guests can also collect their own on the event’s page.
      </RosterProblem>
    )
  }
  if (!payouts) return <Skeleton className="h-12" />
  const { unpaid, paid, owed } = payouts
  if (unpaid.length === 0) {
    return (
      <>
        <AllPaid eventId={event.id} paid={paid} />
        {lapseUnrecorded && !isPast && <RecordLapse eventId={event.id} />}
      </>
    )
  }
  return (
    <>
      {!running && (
        <p>
          {plural(unpaid.length, 'guest is', 'guests are')} still owed{' '}
          <Money amount={owed} token={event.token} />
          {unpaid.length > 1 && ' in all'}. Anyone can send it, and it can only go to them.
        </p>
      )}
      <BatchMeter verb="paid" {...(running ?? { done: paid, total: paid + unpaid.length })} />
      {!isPast && (
        <Button
          variant="primary"
          className="sm:justify-self-start"
          busy={!!running || busy}
          onClick={() => pushPayouts(event, payouts)}
        >
          {running ? 'Paying out…' : paid > 0 ? 'Continue paying out' : 'Pay everyone'}
        </Button>
      )}
    </>
  )
}

export function PayoutsPanel(props: PayoutsPanelProps): ReactNode {
  const phase = phaseOf(props.event, useMoment().now)
  return (
    <Panel title="Payouts" lead={LEADS[phase]}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        <Progress {...props} />
        {phase === 'settled' && props.event.deposit > 0n && props.event.seats > 0 && (
          <Settlement event={props.event} />
        )}
      </div>
    </Panel>
  )
}
