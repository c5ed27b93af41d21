import { useMemo } from 'react'
import { isClosed, phaseOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { readPublishedEvent } from '@/domain/published-event.ts'
import { isIndexLoading, useSync } from '@/graph/sync-state.ts'
import { publishedPart } from '@/ui/PublishedPart.tsx'
import { useMoment } from '../moment.ts'
import type { EventResult, FoundEvent } from './use-event.ts'
import { asShown } from './withhold.ts'

/**
 * The event as its published page has it, until `read` has it from the chain or the index. A guest can then
 * read the terms and fill in the form at once. One that has closed has nothing to fill in.
 */
export function useStandIn(id: Hex, read: EventResult): FoundEvent | undefined {
  const { now, isPast } = useMoment()
  const lacksDetails = read.state === 'found' && !read.hasDetails && !read.event.isUnlisted
  const awaitsDetails = useSync(isIndexLoading) && lacksDetails
  const isWaiting = !isPast && (read.state === 'loading' || awaitsDetails)
  const standIn = useMemo((): FoundEvent | undefined => {
    const { published, event } = publishedPart?.dataset ?? {}
    if (published !== id || !event) return undefined
    const found = { state: 'found', indexed: undefined, hasDetails: true, isStandIn: true } as const
    return { ...found, event: asShown(readPublishedEvent(event)) }
  }, [id])
  return isWaiting && standIn && !isClosed(phaseOf(standIn.event, now)) ? standIn : undefined
}
