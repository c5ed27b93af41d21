import type { QueryObserverOptions, QueryObserverResult } from '@tanstack/react-query'
import { useEffect, useMemo, useSyncExternalStore } from 'react'
import { useReadClient } from './read-client.ts'

const FOR_GOOD = { staleTime: Number.POSITIVE_INFINITY, gcTime: Number.POSITIVE_INFINITY }

/**
 * Reads a fact that does not change, once. An undefined `subject` reads nothing, and does not load
 * TanStack Query either, which the front page has no room for.
 */
export function useLookup<Result>(
  kind: string,
  subject: string | number | undefined,
  queryFn: () => Promise<Result>,
  options?: Omit<QueryObserverOptions<Result>, 'queryKey'>,
): Partial<QueryObserverResult<Result>> {
  const loaded = useReadClient()
  useEffect(() => {
    if (subject !== undefined) import('./use-read.ts').catch(() => {})
  }, [subject])
  const [subscribe, read] = useMemo(() => {
    if (!loaded || subject === undefined) return [() => () => {}, () => undefined]
    const query = { queryKey: [kind, subject], queryFn, ...FOR_GOOD, ...options }
    const observer = new loaded.Observer<Result>(loaded.client, query)
    return [observer.subscribe, () => observer.getCurrentResult()]
  }, [loaded, kind, subject])
  return useSyncExternalStore(subscribe, read) ?? {}
}
