import { reasonOf } from '../errors.ts'
import { parseContentPath } from '../ipfs/path.ts'
import { download } from '../ipfs/remote.ts'
import { locateManifest } from './locate.ts'
import { parseManifest } from './parse.ts'
import { checkManifest } from './rules.ts'
import { summaryJson, summaryText } from './summary.ts'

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
