import { useMemo } from 'react'
import type { Hex } from '@/domain/hex.ts'
import { readList } from '@/graph/paging.ts'
import { type GraphProblem, toProblem } from '@/graph/problem.ts'
import { useSync } from '@/graph/sync-state.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useRead } from '../use-read.ts'
import { type Activity, activityList } from './activity.ts'
import { sampleStops } from './sample-stops.ts'
import { inOrder, type Stop, toStop } from './stops.ts'

/** An event with more activity than this is sampled. */
const MOST_ROWS = 300

export interface Stops {
  /** Oldest first and up to the present, whatever block the page is viewed at. */
  stops: Stop[] | undefined
  /** Every activity, newest first. Undefined if there are too many, and `stops` is a sample. */
  all: Activity[] | undefined
  problem: GraphProblem | undefined
}

/** Changes when the totals have moved by about a twentieth, which is when a sample looks stale. */
function sizeClass({ seats, waiting, checkedIn }: Stop): number {
  return Math.floor(20 * Math.log(1 + seats + waiting + checkedIn))
}

/** The points of an event's chart, at a cost that does not grow with the event. */
export function useStops(event: Hex): Stops {
  const { rows, hasMore, problem } = usePagedList(activityList(event, 'desc'), {
    at: 'present',
    pageSize: MOST_ROWS,
  })
  const recent = useMemo(() => rows && inOrder(rows.map(toStop).reverse()), [rows])
  const last = hasMore ? recent?.at(-1) : undefined
  const epoch = useSync(({ reorgs, health }) => `${reorgs} ${health === 'unreachable'}`)
  async function read(): Promise<Stop[]> {
    const opening = await readList(activityList(event, 'asc'), { count: 1 })
    return sampleStops(event, Number(opening.rows[0]?.blockNumber), last as Stop)
  }
  const sample = useRead(['stops', event, epoch, last && sizeClass(last)], read, { skip: !last })

  const stops = useMemo(() => {
    if (!last) return recent
    return sample.data && [...sample.data.filter(({ block }) => block < last.block), last]
  }, [recent, last, sample.data])
  return {
    stops,
    all: hasMore ? undefined : rows,
    problem: problem ?? (sample.error ? toProblem(sample.error) : undefined),
  }
}
