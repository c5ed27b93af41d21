import type { IndexProgress } from '../../indexer/browser/messages.ts'

export interface GraphRequest {
  query: string
  operationName?: string
  variables: Record<string, unknown>
}

export type GraphData = Record<string, unknown>

export type BrowserIndexState =
  | IndexProgress
  | { phase: 'starting' }
  /** `fault` says what is wrong with the snapshot, if that is the cause. */
  | { phase: 'failed'; fault?: string }
