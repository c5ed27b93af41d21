import { CloudOff, History } from 'lucide-react'
import type { ReactNode } from 'react'
import type { GraphProblem } from '@/graph/problem.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { EmptyState } from '@/ui/EmptyState.tsx'

interface QueryProblemProps {
  problem: GraphProblem
  /** What could not be shown: `The guest list`. */
  what: string
  as?: 'h1' | 'h2' | 'p'
}

/** Stands in for content that the subgraph did not give. The query is retried by itself. */
export function QueryProblem({ problem, what, as }: QueryProblemProps): ReactNode {
  const isPast = useBlockToRead({}) !== undefined
  if (isPast && (problem.kind === 'pruned' || problem.kind === 'ahead')) {
    return (
      <EmptyState icon={History} as={as} title={`${what} cannot be shown at this block`}>
        {problem.kind === 'pruned'
          ? problem.block === undefined
            ? 'The index no longer keeps it.'
            : `The index keeps history only from block ${problem.block}.`
          : `The index has only reached block ${problem.block}.`}
      </EmptyState>
    )
  }
  return (
    <EmptyState icon={CloudOff} as={as} title={`${what} cannot be shown right now`}>
      {problem.kind === 'refused'
        ? `The index answered: ${problem.message}`
        : 'It will appear by itself when the event index is back.'}
    </EmptyState>
  )
}
