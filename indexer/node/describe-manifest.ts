import { reasonOf } from '../core/errors.ts'
import { parseContentPath } from '../core/ipfs-path.ts'
import { parseManifest } from '../core/manifest/parse.ts'
import { checkManifest } from '../core/manifest/rules.ts'
import { summaryJson, summaryText } from '../core/manifest/summary.ts'
import { download } from './ipfs/remote.ts'
import { locateManifest } from './locate-manifest.ts'

/** Reads only the manifest, not the files that it links to. */
export async function describeManifest(
  place: string,
  ipfsUrl: string,
  format: 'text' | 'json',
): Promise<string> {
  const cat = (link: string): Promise<Buffer> => download(ipfsUrl, parseContentPath(link) ?? link)
  const { origin, yaml } = await locateManifest(place, cat)
  const manifest = parseManifest(yaml)
  let problem: string | null = null
  try {
    checkManifest(manifest)
  } catch (error) {
    problem = reasonOf(error)
  }
  return (format === 'json' ? summaryJson : summaryText)(origin, manifest, problem)
}
