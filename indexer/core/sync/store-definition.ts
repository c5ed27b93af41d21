import type { Manifest, Subgraph } from '../manifest/types.ts'
import type { StoreDefinition } from '../store/types.ts'

/** Graph Node takes no reorg to be deeper, and keeps twice as many blocks under `prune: auto`. */
export const REORG_THRESHOLD = 250

function historyBlocksOf({ prune }: Manifest): number | undefined {
  if (prune === 'never') return undefined
  return prune === 'auto' ? 2 * REORG_THRESHOLD : Math.max(prune, REORG_THRESHOLD)
}

export const storeDefinitionOf = ({ deployment, sdl, manifest }: Subgraph): StoreDefinition => ({
  deployment,
  sdl,
  startBlock: Math.min(...manifest.dataSources.map(({ startBlock }) => startBlock)),
  historyBlocks: historyBlocksOf(manifest),
  nonFatalErrors: manifest.features.includes('nonFatalErrors'),
})

/** Indexing ends for good once every data source has ended and no template can start another. */
export function lastBlockOf({ dataSources, templates }: Manifest): number {
  if (templates.length > 0) return Number.POSITIVE_INFINITY
  return Math.max(...dataSources.map(({ endBlock }) => endBlock ?? Number.POSITIVE_INFINITY))
}
