// A manifest is given as a path or as a CID. These find it and the files that it links to.
import { existsSync, statSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { isAlias, isScalar, type Pair, visit } from 'yaml'
import { parseContentPath } from '../core/ipfs-path.ts'
import { loadSubgraph, type ReadFile, textOf } from '../core/manifest/load.ts'
import { parseYaml } from '../core/manifest/parse.ts'
import { ManifestError } from '../core/manifest/types.ts'
import { isMissingFile } from './files.ts'

export interface Located {
  /** The file's path, or the CID. */
  readonly origin: string
  readonly isPublished: boolean
  readonly yaml: string
  readonly read: ReadFile
}

/** `cat` gives an IPFS file or throws. */
export async function locatePublished(cid: string, cat: ReadFile): Promise<Located> {
  const read: ReadFile = async (link) => {
    if (link.startsWith('/ipfs/')) return cat(link)
    throw new Error(`a published manifest needs a link like {"/": "/ipfs/<CID>"}, not ${link}`)
  }
  return { origin: cid, isPublished: true, yaml: textOf(await cat(cid)), read }
}

async function readLocal(path: string): Promise<Uint8Array> {
  try {
    return await readFile(path)
  } catch (error) {
    throw isMissingFile(error) ? new ManifestError(`${path} does not exist`) : error
  }
}

/** In a project's folder, the built manifest is preferred to its source. */
function manifestIn(folder: string): string {
  const built = join(folder, 'build', 'subgraph.yaml')
  return existsSync(built) ? built : join(folder, 'subgraph.yaml')
}

export async function locateManifest(place: string, cat: ReadFile): Promise<Located> {
  if (!existsSync(place)) {
    const cid = parseContentPath(place)
    if (cid) return locatePublished(cid, cat)
    throw new ManifestError(`${place} is neither a file, a folder nor a CID`)
  }
  const origin = statSync(place).isDirectory() ? manifestIn(place) : place
  // A manifest built on Windows has backslashes.
  const read: ReadFile = (link) =>
    link.startsWith('/ipfs/')
      ? cat(link)
      : readLocal(resolve(dirname(origin), link.replaceAll('\\', '/')))
  return { origin, isPublished: false, yaml: textOf(await readLocal(origin)), read }
}

/** Adds a built manifest and its files to IPFS, as `graph deploy` does. Gives its CID. */
export async function publishManifest(
  { origin, yaml, read }: Located,
  add: (bytes: Uint8Array) => Promise<string>,
): Promise<string> {
  // Checked here, so that an error names the user's own files and nothing broken is stored.
  await loadSubgraph(origin, yaml, read)
  const document = parseYaml(yaml)
  const links: [pair: Pair, path: string][] = []
  visit(document, {
    Pair(_, pair) {
      const value = isAlias(pair.value) ? pair.value.resolve(document) : pair.value
      const isFile = isScalar(pair.key) && pair.key.value === 'file'
      if (isFile && isScalar(value)) links.push([pair, String(value.value)])
    },
  })
  for (const [pair, path] of links) {
    pair.value = document.createNode({ '/': `/ipfs/${await add(await read(path))}` })
  }
  return add(Buffer.from(document.toString({ lineWidth: 0 })))
}
