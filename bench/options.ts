export interface BenchOptions {
  only?: 'indexing' | 'requests' | 'app' | 'phone' | 'email'
  logs: number
  guests: number
  runs: number
  peers: boolean
  graphNode?: string
  graphNodeLarge: boolean
  /** A folder that is removed afterwards. */
  scratch: string
}
