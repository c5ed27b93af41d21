import { useEffect, useMemo } from 'react'
import { NO_DETAILS, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { EventDocument, type EventQuery } from '@/generated/graphql.ts'
import { type GraphProblem, toProblem } from '@/graph/problem.ts'
import { isIndexLoading, useSync } from '@/graph/sync-state.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { type ReadOptions, useBlockToRead } from '@/graph/viewed-block.ts'
import { saveCopy } from '../device-copy.ts'
import { useSource } from '../source.ts'
import { useChainRead } from '../use-read.ts'
import { toEvent } from './to-event.ts'
import { useDetails } from './use-details.ts'
import { asShown, withoutPeoplesWords } from './withhold.ts'

export interface FoundEvent {
  state: 'found'
  event: TurnoutEvent
  /** What only the subgraph knows. Undefined while it does not have the event. */
  indexed: NonNullable<EventQuery['event']> | undefined
  /** False if the name and so on are unknown, or only as this device last saw them. */
  hasDetails: boolean
  /** It is as it was published, with no counts. Nothing may be sent until the real one has come. */
  isStandIn?: boolean
}

export type EventResult =
  | FoundEvent
  | { state: 'loading' }
  /** There is no such event, or in the past there was none yet. */
  | { state: 'missing' }
  | { state: 'problem'; problem: GraphProblem }

/** An event from the subgraph, or from the contract whenever the subgraph cannot be relied on. */
export function useEvent(id: Hex, options: Pick<ReadOptions, 'at'> = {}): EventResult {
  const isPresent = useBlockToRead(options) === undefined
  const { data, problem } = useSubgraphQuery(EventDocument, { id }, options)
  const indexed = data?.event ?? undefined
  const isSlow = useSync(isIndexLoading) && isPresent && !data
  // An event that the index lacks may just be new.
  const subject = { eventId: id, failed: !!problem || data?.event === null || isSlow, ...options }
  const askChain = useSource(subject) !== 'index'
  const details = useDetails(id, indexed, useSource({ ...subject, kind: 'edit' }) !== 'index')
  const chain = useChainRead(
    ['terms', id],
    async () => (await import('@/chain/read-event.ts')).readTerms(id),
    { skip: !askChain },
  )

  const terms = useMemo(() => chain.data ?? (indexed && toEvent(indexed)), [chain.data, indexed])
  const found = useMemo((): FoundEvent | undefined => {
    if (!terms || details === undefined) return undefined
    const text = details?.details ?? { ...NO_DETAILS, detailsUnknown: true }
    const event = asShown({ ...terms, ...text, form: details?.form })
    if (event.isUnlisted) {
      return {
        state: 'found',
        event,
        indexed: indexed && withoutPeoplesWords(indexed),
        hasDetails: false,
      }
    }
    return { state: 'found', event, indexed, hasDetails: !!details?.isCurrent }
  }, [terms, details, indexed])
  useEffect(() => {
    if (found && isPresent)
      void saveCopy('event', id, { ...found.event, searchFrom: details?.searchFrom })
  }, [id, found, isPresent, details?.searchFrom])

  if (found) return found
  if (chain.data === null) return { state: 'missing' }
  if (isSlow || (askChain && !chain.isError)) return { state: 'loading' }
  if (problem) return { state: 'problem', problem }
  if (data) return { state: 'missing' }
  return askChain ? { state: 'problem', problem: toProblem(chain.error) } : { state: 'loading' }
}
