import { lazy, type ReactNode, Suspense, useRef, useState } from 'react'
import { QueryProblem } from '@/components/QueryProblem.tsx'
import type { Activity } from '@/data/history/activity.ts'
import { useBlockTime } from '@/data/history/block-times.ts'
import { type Stop, toStop } from '@/data/history/stops.ts'
import { useBlockParam, useSetBlockParam } from '@/data/history/travel.ts'
import { useStops } from '@/data/history/use-stops.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { formatBlockTime } from '@/domain/time-format.ts'
import { EventDocument } from '@/generated/graphql.ts'
import { useSync } from '@/graph/sync-state.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { ActivityList } from './ActivityList.tsx'
import { Comparison } from './Comparison.tsx'
import { Readout } from './Readout.tsx'
import { Scrubber, totals } from './Scrubber.tsx'
import { TimelineControls } from './TimelineControls.tsx'
import { useActivityNear } from './use-activity-near.ts'
import { useHoldStill } from './use-hold-still.ts'
import { useTransport } from './use-transport.ts'

const MomentDialog = lazy(() => import('./MomentDialog.tsx'))

interface TimelineProps {
  event: TurnoutEvent
  stops: readonly Stop[]
  all: readonly Activity[] | undefined
}

function noteFor(block: number | undefined, created: number, earliest: number): string {
  if (block === undefined) return 'Drag the chart to go back in time'
  if (block < created) return `Block ${block} · before this event existed`
  return block < earliest ? `Block ${block} · pruned: timeline only` : `Block ${block}`
}

function Timeline({ event, stops, all }: TimelineProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  const hold = useHoldStill(ref)
  const transport = useTransport({ event: event.id, stops, sampled: !all, beforeMove: hold })
  const [viewed, compared] = [useBlockParam('block'), useBlockParam('compare')]
  const setParam = { block: useSetBlockParam('block'), compare: useSetBlockParam('compare') }
  const [choosing, setChoosing] = useState<keyof typeof setParam>()
  const nearby = useActivityNear(event.id, viewed, all !== undefined)
  const earliest = useSync((sync) => sync.earliest ?? 0)

  // Keeps the present fresh in the cache, so that the way back needs no answer.
  useSubgraphQuery(EventDocument, { id: event.id }, { at: 'present', skip: viewed === undefined })

  const { block } = transport
  const time = useBlockTime(block)
  const created = stops[0]?.block ?? 0
  const upTo = block ?? Number.POSITIVE_INFINITY

  /** A sample knows the totals only at its own stops. Between them the activity list does. */
  function totalsAtCursor(): Stop | undefined {
    const stop = stops.findLast((stop) => stop.block <= upTo)
    if (all || stop?.block === block || stop === stops.at(-1)) return stop
    const row = nearby.rows?.find(({ blockNumber }) => Number(blockNumber) <= upTo)
    return row && nearby.covers(block) ? toStop(row) : undefined
  }

  function toggleCompare(): void {
    // From the present there is nothing to hold yet, so the whole history is compared.
    void setParam.compare(compared === undefined ? (block ?? created) : undefined)
  }

  const stop = totalsAtCursor()
  const when = block === undefined ? 'Now' : time ? formatBlockTime(time) : `Block ${block}`
  const counts = stop ? totals.map(({ label, value }) => `${label}: ${value(stop)}`) : []
  return (
    <div ref={ref}>
      <Readout when={when} note={noteFor(block, created, earliest)} stop={stop} />
      <Scrubber
        stops={stops}
        start={event.start}
        transport={transport}
        compared={compared}
        valueText={[when, ...counts].join('. ')}
      />
      <TimelineControls
        transport={transport}
        atStart={upTo <= created}
        comparing={compared !== undefined}
        onJump={() => setChoosing('block')}
        onToggleCompare={toggleCompare}
      />
      {compared !== undefined && (
        <Comparison
          event={event}
          all={all}
          fixed={compared}
          moving={all ? block : viewed}
          onChangeFixed={() => setChoosing('compare')}
        />
      )}
      <div className="mt-4 border-line border-t pt-4">
        <h3 className="mb-2 font-semibold text-sm">Activity</h3>
        <div className={all ? '-mx-2.5' : '-mx-2.5 min-h-66'}>
          <ActivityList
            event={event}
            rows={all ?? nearby.rows ?? []}
            block={block}
            onPick={transport.goTo}
            onNearEnd={!all && nearby.hasMore ? nearby.loadMore : undefined}
          />
          {!all && !nearby.rows && nearby.problem && (
            <QueryProblem problem={nearby.problem} what="The activity" />
          )}
        </div>
      </div>
      <Suspense>
        {choosing && (
          <MomentDialog
            title={choosing === 'block' ? 'Jump to a moment' : 'Compare with a moment'}
            initial={choosing === 'block' ? block : compared}
            onPick={(picked) => {
              hold()
              void setParam[choosing](picked)
            }}
            onClose={() => setChoosing(undefined)}
          />
        )}
      </Suspense>
    </div>
  )
}

/** An event's whole history. It reads only rows that never change, so pruning takes nothing from it. */
export default function EventTimeline({ event }: { event: TurnoutEvent }): ReactNode {
  const { stops, all, problem } = useStops(event.id)
  return (
    <section aria-labelledby="timeline-title">
      <h2 id="timeline-title" className="mb-2 font-semibold text-lg/11 tracking-tight">
        Timeline
      </h2>
      <div className="@container card p-4 sm:p-5">
        {stops?.length ? (
          <Timeline event={event} stops={stops} all={all} />
        ) : problem ? (
          <QueryProblem problem={problem} what="The timeline" />
        ) : (
          <Skeleton className="h-[38rem]" />
        )}
      </div>
    </section>
  )
}
