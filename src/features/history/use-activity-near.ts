import { useState } from 'react'
import { type Activity, activityList } from '@/data/history/activity.ts'
import type { Hex } from '@/domain/hex.ts'
import { type PagedList, usePagedList } from '@/graph/use-paged-list.ts'

export interface NearbyActivity extends PagedList<Activity> {
  /** Whether `rows` reaches back to the block and forward to it. */
  covers: (block: number | undefined) => boolean
}

/**
 * For an event too long to hold: its activity, newest first, from a point at or after `block`. The
 * list starts afresh only when `block` leaves it.
 */
export function useActivityNear(
  event: Hex,
  block: number | undefined,
  skip: boolean,
): NearbyActivity {
  const [upTo, setUpTo] = useState(block)
  const list = usePagedList(activityList(event, 'desc', { upTo }), { at: 'present', skip })
  const oldest = list.hasMore ? Number(list.rows?.at(-1)?.blockNumber) : 0
  const ready = !list.loading && list.rows !== undefined
  const spans = (at = Number.POSITIVE_INFINITY): boolean => at >= oldest && at <= (upTo ?? at)
  if (block !== upTo && (!ready ? skip || !!list.problem : !spans(block))) setUpTo(block)
  return { ...list, covers: (at) => ready && spans(at) }
}
