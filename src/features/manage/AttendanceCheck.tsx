import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { doorOpens, isThinTurnout } from '@/domain/fairness.ts'
import { plural } from '@/domain/plural.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { EarlyCheckInsDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

/** What makes the attendance hard to believe. Only the index knows when guests were checked in. */
function useDoubts(event: TurnoutEvent): string[] {
  const { checkedIn, seats, atRisk } = event
  const variables = { event: event.id, before: String(doorOpens(event)) }
  const skip = checkedIn === 0 || atRisk === 0
  const [early] =
    useSubgraphQuery(EarlyCheckInsDocument, variables, { skip }).data?.confirmations ?? []
  return [
    isThinTurnout(event) &&
      `Only ${checkedIn.toLocaleString('en-US')} of ${plural(seats, 'guest')} ${checkedIn === 1 ? 'was' : 'were'} checked in.`,
    early &&
      `Someone was checked in on ${formatMoment(Number(early.timestamp), event.timeZone)}, well before the start.`,
  ].filter((doubt) => typeof doubt === 'string')
}

interface AttendanceCheckProps {
  event: TurnoutEvent
  onRefund: () => void
}

/** Asks, before deposits are given away, whether there was an event to stay away from. */
export function AttendanceCheck({ event, onRefund }: AttendanceCheckProps): ReactNode {
  const doubts = useDoubts(event)
  const hasDeposits = event.deposit > 0n
  return (
    <section aria-labelledby="took-place" className="grid grid-cols-1 gap-3">
      <div>
        <h3 id="took-place" className="font-semibold">
          Did the event take place?
        </h3>
        <p className="text-muted text-sm">
          If it was called off, or guests came and were not checked in, do not settle.
        </p>
      </div>
      {hasDeposits && doubts.length > 0 && (
        <Notice tone="warn" title="The attendance looks wrong">
          {doubts.join(' ')} Settling would take the {event.atRisk === 1 ? 'deposit' : 'deposits'}{' '}
          of {plural(event.atRisk, 'guest')}.
        </Notice>
      )}
      <Button onClick={onRefund}>{hasDeposits ? 'No, refund everyone' : 'No, cancel it'}</Button>
      <p className="text-muted text-sm">If it did, settling does this:</p>
    </section>
  )
}
