export type ProblemKind = 'unreachable' | 'failed' | 'ahead' | 'pruned' | 'unknown-hash' | 'refused'

/** Why the subgraph gave no answer. */
export class GraphProblem extends Error {
  override name = 'GraphProblem'

  constructor(
    readonly kind: ProblemKind,
    message: string,
    /** For `ahead` the newest block there is, for `pruned` the oldest. */
    readonly block?: number,
  ) {
    super(message)
  }
}

/** Graph Node and the gateway tell their errors apart by wording alone. */
export function classify(message: string): GraphProblem {
  const ahead = /only indexed up to block number (\d+)|missing block: \d+, latest: (\d+)/.exec(
    message,
  )
  if (ahead) return new GraphProblem('ahead', message, Number(ahead[1] ?? ahead[2]))
  const pruned = /only has data starting at block number (\d+)/.exec(message)
  if (pruned) return new GraphProblem('pruned', message, Number(pruned[1]))
  if (/no block with that hash|chain was reorganized/.test(message)) {
    return new GraphProblem('unknown-hash', message)
  }
  if (message.includes('indexing_error')) return new GraphProblem('failed', message)
  if (/has not started syncing|bad indexers|Store error/.test(message)) {
    return new GraphProblem('unreachable', message)
  }
  return new GraphProblem('refused', message)
}

export function toProblem(error: unknown): GraphProblem {
  if (error instanceof GraphProblem) return error
  return new GraphProblem('unreachable', error instanceof Error ? error.message : String(error))
}
