import { useMemo } from 'react'
import type { EventTerms } from '@/chain/read-event.ts'
import { type EventDetails, NO_DETAILS, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { EventDocument, type EventQuery } from '@/generated/graphql.ts'
import { type GraphProblem, toProblem } from '@/graph/problem.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { type ReadOptions, useBlockToRead } from '@/graph/viewed-block.ts'
import { useSource } from '../source.ts'
import { useChainRead } from '../use-read.ts'
import { toEvent } from './to-event.ts'

export interface FoundEvent {
  state: 'found'
  event: TurnoutEvent
  /** What only the subgraph knows. Undefined while it does not have the event. */
  indexed: NonNullable<EventQuery['event']> | undefined
  /** False if neither the subgraph nor the logs gave the name and so on, which are then empty. */
  hasDetails: boolean
}

export type EventResult =
  | FoundEvent
  | { state: 'loading' }
  /** There is no such event, or in the past there was none yet. */
  | { state: 'missing' }
  | { state: 'problem'; problem: GraphProblem }

async function readFromChain(id: Hex): Promise<(EventTerms & Partial<EventDetails>) | null> {
  const { readDetails, readTerms } = await import('@/chain/read-event.ts')
  const [terms, details] = await Promise.all([readTerms(id), readDetails(id).catch(() => null)])
  return terms && { ...terms, ...details }
}

/** An event from the subgraph, or from the contract whenever the subgraph cannot be relied on. */
export function useEvent(id: Hex, options: Pick<ReadOptions, 'at'> = {}): EventResult {
  const isPresent = useBlockToRead(options) === undefined
  const { data, problem } = useSubgraphQuery(EventDocument, { id }, options)
  const source = useSource({ eventId: id, failed: !!problem, ...options })
  const indexed = data?.event ?? undefined
  // An event that the index lacks may just be new.
  const askChain = source !== 'index' || (isPresent && data?.event === null)
  const chain = useChainRead(['event', id], () => readFromChain(id), { skip: !askChain })
  const fromChain = chain.data

  return useMemo((): EventResult => {
    if (fromChain) {
      const event = { ...(indexed ? toEvent(indexed) : NO_DETAILS), ...fromChain }
      return { state: 'found', event, indexed, hasDetails: !!indexed || 'name' in fromChain }
    }
    if (fromChain === null) return { state: 'missing' }
    if (indexed) return { state: 'found', event: toEvent(indexed), indexed, hasDetails: true }
    if (askChain && !chain.isError) return { state: 'loading' }
    if (problem) return { state: 'problem', problem }
    if (data) return { state: 'missing' }
    return askChain ? { state: 'problem', problem: toProblem(chain.error) } : { state: 'loading' }
  }, [fromChain, indexed, askChain, chain.isError, chain.error, problem, data])
}
