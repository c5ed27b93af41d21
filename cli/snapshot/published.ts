// Reading the snapshot that a site already has, from its folder or from where it is served.
import { readFile } from 'node:fs/promises'
import { isAbsolute, join, posix, relative } from 'node:path'
import {
  parseSnapshotInfo,
  SnapshotError,
  type SnapshotInfo,
  type SnapshotSubject,
} from '../../indexer/core/snapshot/info.ts'
import { unpackStoreFile } from '../../indexer/core/snapshot/store-file.ts'
import { isMissingFile } from '../../indexer/node/files.ts'

const DOWNLOAD_TIMEOUT_MS = 300_000

/** Reads a path of the site. Undefined if there is no such file. */
export type SiteFiles = (path: string) => Promise<Uint8Array<ArrayBuffer> | undefined>

export interface PublishedSnapshot {
  info: SnapshotInfo
  /** The store as published, and the SQLite file inside. Throws a `SnapshotError` if it is damaged. */
  readStore(): Promise<{ packed: Uint8Array; sqlite: Uint8Array }>
}

export function pathInSite(folder: string, path: string): string {
  const file = join(folder, path)
  if (!isAbsolute(path) && !path.includes(':') && !relative(folder, file).startsWith('..'))
    return file
  throw new Error(`browserIndex.snapshot must be a path in the site's folder, but it is ${path}.`)
}

export const filesInFolder =
  (folder: string): SiteFiles =>
  (path) =>
    readFile(pathInSite(folder, path)).catch((error) =>
      isMissingFile(error) ? undefined : Promise.reject(error),
    )

export const filesAtUrl =
  (siteUrl: string): SiteFiles =>
  async (path) => {
    const base = new URL(siteUrl)
    base.pathname = base.pathname.replace(/\/*(index\.html|config\.json)?$/, '/')
    const url = new URL(path, base)
    try {
      const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_TIMEOUT_MS) })
      if (response.status === 404) return undefined
      if (response.ok) return new Uint8Array(await response.arrayBuffer())
      throw new SnapshotError(`${url} answered ${response.status}.`)
    } catch (cause) {
      if (cause instanceof SnapshotError) throw cause
      throw new SnapshotError(`${url.origin} did not answer.`, { cause })
    }
  }

/** Undefined if the site has none. Throws a `SnapshotError` if its description is unusable. */
export async function readPublished(
  files: SiteFiles,
  path: string,
  subject: SnapshotSubject,
): Promise<PublishedSnapshot | undefined> {
  const description = await files(path)
  if (!description) return undefined
  const info = parseSnapshotInfo(new TextDecoder().decode(description), subject)
  return {
    info,
    async readStore() {
      const packed = await files(posix.join(posix.dirname(path), info.store.file))
      if (packed) return { packed, sqlite: await unpackStoreFile(packed, info.store) }
      throw new SnapshotError(`The snapshot is damaged: ${info.store.file} is missing.`)
    },
  }
}
