export type SubgraphErrorKind =
  'unreachable' | 'failed' | 'ahead' | 'pruned' | 'unknown-hash' | 'refused'

export interface SubgraphError {
  kind: SubgraphErrorKind
  /** For `ahead` the newest block there is. For `pruned` the oldest, which the gateway may not name. */
  block?: number
}

/** The gateway lists each indexer that it tried, and words a pruned block like a future one. */
function missingAtGateway(message: string): SubgraphError | undefined {
  const reports = [...message.matchAll(/missing block: (\d+), latest: (\d+)/g)]
  if (reports.length === 0) return undefined
  if (reports.some(([, wanted, latest]) => Number(wanted) <= Number(latest))) {
    return { kind: 'pruned' }
  }
  return { kind: 'ahead', block: Math.max(...reports.map(([, , latest]) => Number(latest))) }
}

/** Graph Node and the gateway tell their errors apart by wording alone. */
export function readSubgraphError(message: string): SubgraphError {
  const ahead = /only indexed up to block number (\d+)/.exec(message)
  if (ahead) return { kind: 'ahead', block: Number(ahead[1]) }
  const pruned = /(?:only has data starting at block number|`startBlock` of manifest) (\d+)/.exec(
    message,
  )
  if (pruned) return { kind: 'pruned', block: Number(pruned[1]) }
  const missing = missingAtGateway(message)
  if (missing) return missing
  if (/no block with that hash|chain was reorganized|missing block/.test(message)) {
    return { kind: 'unknown-hash' }
  }
  if (message.includes('indexing_error')) return { kind: 'failed' }
  const isDown = /has not started syncing|bad indexers|Store error/.test(message)
  return { kind: isDown ? 'unreachable' : 'refused' }
}
