import { readSubgraphError, type SubgraphErrorKind } from '@/domain/subgraph-error.ts'

/** Why the subgraph gave no answer. */
export class GraphProblem extends Error {
  override name = 'GraphProblem'

  constructor(
    readonly kind: SubgraphErrorKind,
    message: string,
    /** For `ahead` the newest block there is, for `pruned` the oldest, if the endpoint names it. */
    readonly block?: number,
  ) {
    super(message)
  }
}

export function classify(message: string): GraphProblem {
  const { kind, block } = readSubgraphError(message)
  return new GraphProblem(kind, message, block)
}

export function toProblem(error: unknown): GraphProblem {
  if (error instanceof GraphProblem) return error
  return new GraphProblem('unreachable', error instanceof Error ? error.message : String(error))
}
