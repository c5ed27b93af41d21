// Every asynchronous read that does not go through Apollo. Keys are shared by the whole app.
import {
  keepPreviousData,
  QueryClient,
  QueryObserver,
  type UseQueryOptions,
  type UseQueryResult,
  useQuery,
} from '@tanstack/react-query'
import { useReadClient } from './read-client.ts'

export const readClient: QueryClient = new QueryClient({
  defaultOptions: {
    // An answer that nothing was showing has not been kept up to date, so it is dropped.
    queries: { gcTime: 0, retry: false, networkMode: 'always', refetchOnWindowFocus: false },
  },
})
useReadClient.setState({ client: readClient, Observer: QueryObserver })

export type ReadKey = readonly (string | number | boolean | undefined)[]

type Options<Result> = Omit<UseQueryOptions<Result>, 'queryKey'> & { skip?: boolean }

/** Reads again whenever the key changes. The last answer stays until the next arrives. */
export function useRead<Result>(
  queryKey: ReadKey,
  queryFn: () => Promise<Result>,
  { skip = false, ...options }: Options<Result> = {},
): UseQueryResult<Result> {
  const read = { queryKey, queryFn, placeholderData: keepPreviousData, ...options }
  return useQuery<Result>(skip ? { queryKey: [], queryFn, enabled: false } : read, readClient)
}

/**
 * Reads the present from the chain itself, and again at each `refreshChainReads`. Import viem inside
 * `read` on pages that must load quickly.
 */
export function useChainRead<Result>(
  key: ReadKey,
  read: () => Promise<Result>,
  options: Options<Result> = {},
): UseQueryResult<Result> {
  const meta = { followsChain: true, ...options.meta }
  return useRead(key, read, { placeholderData: undefined, retry: 1, ...options, meta })
}
