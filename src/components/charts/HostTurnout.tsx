import type { ReactNode } from 'react'
import { useQueryTime } from '@/data/moment.ts'
import { LAPSE_DELAY, titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { listedFilter } from '@/domain/listing.ts'
import { plural } from '@/domain/plural.ts'
import { formatRate } from '@/domain/show-up-rate.ts'
import { site } from '@/domain/site.ts'
import { formatDate } from '@/domain/time-format.ts'
import { HostTurnoutDocument, type HostTurnoutQuery } from '@/generated/graphql.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { Button } from '@/ui/Button.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { QueryProblem } from '../QueryProblem.tsx'
import { TurnoutBars, type TurnoutRow } from './TurnoutBars.tsx'

const TITLE = 'Turnout across events'
const PAGE_SIZE = 8

function toRow(event: HostTurnoutQuery['rows'][number], now: number): TurnoutRow {
  // The subgraph learns of a lapse only once someone logs it.
  const hasLapsed = event.status === 'OPEN' && now >= Number(event.endTimestamp) + LAPSE_DELAY
  return {
    id: event.id,
    title: titleOf(event),
    date: formatDate(Number(event.eventTimestamp), event.timeZone ?? undefined),
    rate: hasLapsed
      ? { came: 0, expected: 0 }
      : {
          came: Number(event.totalCouldForfeitCheckedIn),
          expected: Number(event.totalCouldForfeit),
        },
    everyone: { came: Number(event.totalConfirmedAttendees), expected: Number(event.totalRSVPs) },
  }
}

function summary(rows: TurnoutRow[], hasMore: boolean): string {
  const came = rows.reduce((sum, { rate }) => sum + rate.came, 0)
  const expected = rows.reduce((sum, { rate }) => sum + rate.expected, 0)
  const events = `${hasMore ? 'the latest ' : ''}${plural(rows.length, 'event')}`
  if (expected === 0) return `No guest could forfeit at ${events}.`
  return `${formatRate({ came, expected })} came: ${came.toLocaleString('en-US')} of ${plural(expected, 'guest')} who could forfeit, at ${events}.`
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
        ...listedFilter(site().site),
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

  const rows = list.rows.map((row) => toRow(row, now ?? 0))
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
