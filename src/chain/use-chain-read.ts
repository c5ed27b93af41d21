import { type Query, QueryClient, type UseQueryResult, useQuery } from '@tanstack/react-query'
import { onChainChange } from './changes.ts'

const reads = new QueryClient({
  defaultOptions: { queries: { retry: 1, networkMode: 'always', refetchOnWindowFocus: false } },
})

let refresh: Promise<void> = Promise.resolve()
let queued = false

// One round at a time: on a fast chain, restarting for every block would let no read finish.
onChainChange(() => {
  if (queued) return refresh
  queued = true
  refresh = refresh.then(async () => {
    const changing = { predicate: (query: Query) => !query.meta?.constant }
    // A read already on its way may predate the change, so it is awaited and then made again.
    await Promise.allSettled(
      reads
        .getQueryCache()
        .findAll(changing)
        .map(({ promise }) => promise),
    )
    queued = false
    await reads.invalidateQueries(changing)
  })
  return refresh
})

export interface ChainReadOptions {
  skip?: boolean
  /** The answer never changes, so it is read once. */
  constant?: boolean
}

/**
 * Reads the present from the chain itself, and again whenever the chain moves. Import viem inside
 * `read` on pages that must load quickly.
 */
export function useChainRead<Result>(
  key: readonly (string | number | undefined)[],
  read: () => Promise<Result>,
  { skip = false, constant = false }: ChainReadOptions = {},
): UseQueryResult<Result> {
  return useQuery(
    {
      queryKey: key,
      queryFn: read,
      enabled: !skip,
      staleTime: constant ? Number.POSITIVE_INFINITY : 0,
      // An answer that nothing was showing has not been kept up to date.
      gcTime: constant ? Number.POSITIVE_INFINITY : 0,
      meta: { constant },
    },
    reads,
  )
}
