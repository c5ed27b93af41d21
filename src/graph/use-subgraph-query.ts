import type { OperationVariables, TypedDocumentNode } from '@apollo/client'
import { useQuery } from '@apollo/client/react'
import { useEffect, useState } from 'react'
import { historyClient, liveClient } from './clients.ts'
import { type GraphProblem, toProblem } from './problem.ts'
import { useSync } from './sync-state.ts'
import { type ReadOptions, useBlockToRead } from './viewed-block.ts'

export interface SubgraphResult<Data> {
  /** While another block loads, or a refresh of the present fails, this is still the last answer. */
  data: Data | undefined
  problem: GraphProblem | undefined
  /** Whether `data` is not yet the answer for the block asked about. */
  loading: boolean
}

/** Reads at the block the page is viewed at, and follows the chain if that is the present. */
export function useSubgraphQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Omit<Variables, 'block'>,
  options: ReadOptions = {},
): SubgraphResult<Data> {
  const block = useBlockToRead(options)
  const isPast = block !== undefined
  const result = useQuery(query as TypedDocumentNode<Data, OperationVariables>, {
    client: isPast ? historyClient : liveClient,
    variables: isPast ? { ...variables, block: { number: block } } : variables,
    fetchPolicy: isPast ? 'cache-first' : 'cache-and-network',
    nextFetchPolicy: 'cache-first',
    notifyOnNetworkStatusChange: false,
    skip: options.skip,
  })
  const fresh = result.data as Data | undefined
  const problem = result.error && toProblem(result.error)

  const subject = JSON.stringify(variables)
  const [last, setLast] = useState<{ subject: string; block?: number; data: Data }>()
  if (fresh !== undefined && (fresh !== last?.data || block !== last.block)) {
    setLast({ subject, block, data: fresh })
  }

  // A block past the head, or a read during an outage, can succeed later.
  const { refetch } = result
  const retryable = problem !== undefined && problem.kind !== 'pruned' && problem.kind !== 'refused'
  useEffect(() => {
    if (!retryable) return
    return useSync.subscribe((state, before) => {
      const reached = block === undefined || (state.indexed?.number ?? 0) >= block
      const moved = state.indexed !== before.indexed || (isPast && state.version !== before.version)
      if (reached && moved) refetch().catch(() => {})
    })
  }, [retryable, refetch, block, isPast])

  // An answer about the past never stands in for the present.
  const standsIn = last?.block === block || (isPast && !problem)
  const keepsLast = !options.skip && last?.subject === subject && standsIn
  return {
    data: fresh ?? (keepsLast ? last.data : undefined),
    problem,
    loading: !options.skip && fresh === undefined && !problem,
  }
}
