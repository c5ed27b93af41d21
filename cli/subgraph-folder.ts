import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Address } from 'viem'
import { parseDocument } from 'yaml'
import { built } from './built.ts'

export interface SubgraphSource {
  network: string
  contract: Address
  startBlock: number
}

/** Copies the built subgraph into `folder`, pointed at one contract. Gives its manifest's path. */
export function writeSubgraphFolder(
  folder: string,
  source: SubgraphSource,
  build = built('subgraph'),
): string {
  rmSync(folder, { recursive: true, force: true })
  cpSync(build, folder, { recursive: true })
  const path = join(folder, 'subgraph.yaml')
  const manifest = parseDocument(readFileSync(path, 'utf8'))
  manifest.setIn(['dataSources', 0, 'network'], source.network)
  manifest.setIn(['dataSources', 0, 'source', 'address'], source.contract)
  manifest.setIn(['dataSources', 0, 'source', 'startBlock'], source.startBlock)
  writeFileSync(path, manifest.toString({ lineWidth: 0 }))
  return path
}
