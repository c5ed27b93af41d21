import { activityList } from '@/data/history/activity.ts'
import type { Hex } from '@/domain/hex.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'

/** How many of an event's transfers failed and became credits. Zero while that is unknown. */
export function useCreditCount(eventId: Hex): number {
  const credits = activityList(eventId, 'asc', { kinds: ['CREDIT'] })
  return usePagedList(credits, { pageSize: Number.POSITIVE_INFINITY }).rows?.length ?? 0
}
