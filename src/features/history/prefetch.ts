import { historyClient } from '@/graph/clients.ts'
import { useSync } from '@/graph/sync-state.ts'

/** Reads what the page is watching at another block, so that going there finds it in the cache. */
export function prefetchBlock(number: number): void {
  if (number < (useSync.getState().earliest ?? 0)) return
  for (const { query, variables } of historyClient.getObservableQueries('active')) {
    // A failure is shown if the page gets there.
    historyClient.query({ query, variables: { ...variables, block: { number } } }).catch(() => {})
  }
}
