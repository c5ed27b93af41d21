import type { ReactNode } from 'react'
import { useQueryTime } from '@/data/moment.ts'
import { titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { formatDate } from '@/domain/time-format.ts'
import { HostTurnoutDocument } from '@/generated/graphql.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { Button } from '@/ui/Button.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { QueryProblem } from '../QueryProblem.tsx'
import { TurnoutBars, type TurnoutRow } from './TurnoutBars.tsx'

const TITLE = 'Turnout across events'
const PAGE_SIZE = 8

function summary(rows: TurnoutRow[], hasMore: boolean): string {
  const came = rows.reduce((sum, row) => sum + row.came, 0)
  const seats = rows.reduce((sum, row) => sum + row.seats, 0)
  const events = `${hasMore ? 'the latest ' : ''}${plural(rows.length, 'event')}`
  return `${Math.round((came / seats) * 100)}% came: ${came.toLocaleString('en-US')} of ${plural(seats, 'guest')} at ${events}.`
}

export default function HostTurnout({ host }: { host: Hex }): ReactNode {
  const now = useQueryTime()
  const list = usePagedList(
    {
      query: HostTurnoutDocument,
      where: {
        eventOwner: host,
        status_not: 'CANCELLED',
        totalRSVPs_gt: '0',
        eventTimestamp_lte: String(now),
      },
      orderBy: 'eventTimestamp',
      orderDirection: 'desc',
    },
    { pageSize: PAGE_SIZE, skip: now === undefined },
  )
  if (!list.rows) {
    return (
      list.problem && (
        <Panel title={TITLE}>
          <QueryProblem problem={list.problem} what="This chart" />
        </Panel>
      )
    )
  }
  if (list.rows.length === 0) return null

  const rows = list.rows.map((row) => ({
    id: row.id,
    title: titleOf(row),
    date: formatDate(Number(row.eventTimestamp), row.timeZone ?? undefined),
    came: Number(row.totalConfirmedAttendees),
    seats: Number(row.totalRSVPs),
  }))
  return (
    <Panel title={TITLE} lead={summary(rows, list.hasMore)}>
      <TurnoutBars rows={rows} />
      {list.hasMore && (
        <Button size="sm" className="mt-4" busy={list.loading} onClick={list.loadMore}>
          Show earlier events
        </Button>
      )}
    </Panel>
  )
}
