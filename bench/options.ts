export const PARTS = [
  'app',
  'phone',
  'browser-index',
  'catch-up',
  'indexing',
  'requests',
  'email',
] as const

export interface BenchOptions {
  only?: (typeof PARTS)[number]
  logs: number
  guests: number
  runs: number
  peers: boolean
  graphNode?: string
  graphNodeLarge: boolean
  /** A folder that is removed afterwards. */
  scratch: string
}
