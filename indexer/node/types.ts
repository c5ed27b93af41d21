import type { BlockPointer, Log, SubgraphError } from '../core/types.ts'

/** As a network's name, it takes the subgraphs that no other network does. */
export const ANY_NETWORK = '*'

export interface Network {
  /** The `network` that manifests give for this chain. */
  name: string
  rpcUrl: string
}

export type Service = 'query' | 'admin' | 'status' | 'ipfs'

export interface IndexerOptions {
  /** Deployments, names and IPFS files are kept here and resumed at the next start. */
  dataDir: string
  networks: Network[]
  /** Loopback ports. 0, or leaving one out, takes any free port. */
  ports?: Partial<Record<Service, number>>
  log?: Log
  /** How often to ask for the chain's head. The default suits the node: see `core/chain/head.ts`. */
  pollIntervalMs?: number
  /** How long the node may stay silent before a request is tried again. */
  rpcTimeoutMs?: number
  /** Caps `skip` in queries, as public endpoints do. */
  maxSkip?: number
  /** An IPFS gateway or Kubo API to ask for files that are not stored here, such as `http://127.0.0.1:8080`. */
  ipfsGateway?: string
  /** A handler that runs for longer, not counting waits for the chain or IPFS, is cut off. */
  handlerTimeoutMs?: number
  /** As Graph Node does, gives each handler a new WASM instance and whole blocks. Slow; for checks. */
  freshInstances?: boolean
}

export interface SubgraphStatus {
  /** The CID of the manifest. */
  deployment: string
  network: string
  health: 'healthy' | 'unhealthy' | 'failed'
  /** True once the index has reached the chain's head. */
  synced: boolean
  paused: boolean
  latestBlock: BlockPointer | null
  chainHeadBlock: BlockPointer | null
  earliestBlock: number
  fatalError: SubgraphError | null
  nonFatalErrors: SubgraphError[]
}

export interface Deployed {
  deployment: string
  /** `<urls.query>/subgraphs/name/<name>` */
  queryUrl: string
}

export interface Indexer {
  /** Origins with no trailing slash, except `status`, which ends in `/graphql`. */
  urls: Record<Service, string>
  /**
   * Creates the name if need be and points it at a built manifest (its path or folder) or at the
   * CID of a published one. Quick when nothing has changed.
   */
  deploy(name: string, manifest: string): Promise<Deployed>
  status(name: string): SubgraphStatus | undefined
  /** Resolves once that block can be queried. Rejects if the subgraph fails before it. */
  waitForBlock(name: string, block: number): Promise<void>
  close(): Promise<void>
}
