import { reasonOf } from '../core/errors.ts'
import { parseContentPath } from '../core/ipfs-path.ts'
import { isSourceCode, loadSubgraph } from '../core/manifest/load.ts'
import { parseManifest } from '../core/manifest/parse.ts'
import { summaryJson, summaryText, type Verdict } from '../core/manifest/summary.ts'
import { download } from './ipfs/remote.ts'
import { locateManifest } from './locate-manifest.ts'

/** Checks all that deploying checks, but for mappings that are not built yet. */
export async function describeManifest(
  place: string,
  ipfsUrl: string,
  format: 'text' | 'json',
): Promise<string> {
  const cat = (link: string): Promise<Buffer> => download(ipfsUrl, parseContentPath(link) ?? link)
  const { origin, yaml, read } = await locateManifest(place, cat)
  const manifest = parseManifest(yaml)
  const verdict = await loadSubgraph(origin, yaml, read, isSourceCode).then(
    ({ warnings }): Verdict => ({ problem: null, warnings }),
    (error): Verdict => ({ problem: reasonOf(error), warnings: [] }),
  )
  return (format === 'json' ? summaryJson : summaryText)(origin, manifest, verdict)
}
