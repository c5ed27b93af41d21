// What each engine makes of a manifest: it deploys it, or refuses it.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { parse, stringify } from 'yaml'
import { RpcError } from '../../cli/rpc.ts'
import { loadSubgraph } from '../../indexer/core/manifest/load.ts'
import { ManifestError } from '../../indexer/core/manifest/types.ts'
import { type EngineUrls, submit } from './engine.ts'
import { REFUSED } from './schemas.ts'
import type { Stage } from './stage.ts'
import { HEAD, variant } from './subjects.ts'

const DEPLOYED = 'deployed'

/** `changes` is a line of `cases/manifests.txt`: paths and their JSON values. Gives the file. */
function changedManifest(stage: Stage, changes: string): string {
  const folder = mkdtempSync(join(stage.folder, 'manifest-'))
  const path = variant('sampler', folder, { source: { startBlock: HEAD } })
  // The sampler's own schema and hints need newer spec versions than some cases have.
  writeFileSync(join(folder, 'schema.graphql'), 'type Sample @entity { id: ID! }')
  const { indexerHints: _, ...manifest } = parse(readFileSync(path, 'utf8'))
  const copy = () => structuredClone(manifest.dataSources[0])
  const mapping = { ...copy().mapping, handler: 'handleSteps' }
  manifest.templates = [
    { ...copy(), name: 'Copy', source: { abi: 'Sampler' } },
    { kind: 'file/ipfs', name: 'File', mapping },
  ]
  for (const change of changes.split(' ; ')) {
    const [place = '', value = ''] = change.split(' = ')
    const keys = place.split('.')
    const last = keys.pop() ?? ''
    keys.reduce((owner, key) => owner[key], manifest)[last] = JSON.parse(value)
  }
  writeFileSync(path, stringify(manifest))
  return path
}

const verdictOf = (attempt: Promise<unknown>): Promise<string> =>
  attempt.then(
    () => DEPLOYED,
    (error) =>
      error instanceof RpcError || error instanceof ManifestError ? REFUSED : Promise.reject(error),
  )

export function deployedVerdict(urls: EngineUrls, stage: Stage, changes: string): Promise<string> {
  const path = changedManifest(stage, changes)
  return verdictOf(submit(urls, basename(dirname(path)), path))
}

/** The embedded indexer's verdict, without starting to index. */
export function embeddedVerdict(stage: Stage, changes: string): Promise<string> {
  const path = changedManifest(stage, changes)
  const read = async (link: string): Promise<Uint8Array> => readFileSync(join(dirname(path), link))
  return verdictOf(loadSubgraph('Qm', readFileSync(path, 'utf8'), read))
}
