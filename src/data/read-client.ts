import type { QueryClient, QueryObserver } from '@tanstack/react-query'
import { create } from 'zustand'

interface ReadClient {
  client: QueryClient
  Observer: typeof QueryObserver
}

/** TanStack Query, once `use-read.ts` has loaded it. The front page usually does without. */
export const useReadClient = create<ReadClient | undefined>(() => undefined)
