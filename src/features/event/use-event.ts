import { useMemo } from 'react'
import { useTransactions } from '@/chain/transactions/store.ts'
import { useChainRead } from '@/chain/use-chain-read.ts'
import { type EventDetails, NO_DETAILS, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { EventDocument, type EventQuery } from '@/generated/graphql.ts'
import { type GraphProblem, toProblem } from '@/graph/problem.ts'
import { useSync } from '@/graph/sync-state.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { type ReadOptions, useBlockToRead } from '@/graph/viewed-block.ts'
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

async function readFromChain(
  id: Hex,
): Promise<{ event: Partial<EventDetails> & Omit<TurnoutEvent, keyof EventDetails> } | null> {
  const { readDetails, readTerms } = await import('@/chain/read-event.ts')
  const [terms, details] = await Promise.all([readTerms(id), readDetails(id).catch(() => null)])
  return terms && { event: { ...terms, ...details } }
}

/** An event from the subgraph, or from the contract whenever the subgraph cannot be relied on. */
export function useEvent(id: Hex, options: Pick<ReadOptions, 'at'> = {}): EventResult {
  const isPresent = useBlockToRead(options) === undefined
  const { data, problem } = useSubgraphQuery(EventDocument, { id }, options)
  const unhealthy = useSync(({ health }) => health !== 'ok' && health !== 'connecting')
  const unindexed = useTransactions((records) =>
    Object.values(records).some(
      ({ eventId, state }) => eventId === id && (state === 'sent' || state === 'mined'),
    ),
  )
  const indexed = data?.event ?? undefined
  const askChain = isPresent && (unhealthy || unindexed || !!problem || data?.event === null)
  // Keyed on `askChain`, so that what was read in an earlier spell of distrust is dropped with it.
  const chain = useChainRead(['event', id, String(askChain)], () => readFromChain(id), {
    skip: !askChain,
  })
  const fromChain = chain.data

  return useMemo((): EventResult => {
    if (fromChain) {
      const event = { ...(indexed ? toEvent(indexed) : NO_DETAILS), ...fromChain.event }
      return { state: 'found', event, indexed, hasDetails: !!indexed || 'name' in fromChain.event }
    }
    if (fromChain === null) return { state: 'missing' }
    if (indexed) return { state: 'found', event: toEvent(indexed), indexed, hasDetails: true }
    if (askChain && !chain.isError) return { state: 'loading' }
    if (problem) return { state: 'problem', problem }
    if (data) return { state: 'missing' }
    return askChain ? { state: 'problem', problem: toProblem(chain.error) } : { state: 'loading' }
  }, [fromChain, indexed, askChain, chain.isError, chain.error, problem, data])
}
