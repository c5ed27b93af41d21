// The snapshot that is published beside the site.
import { parseSnapshotInfo, SnapshotError, type SnapshotInfo } from '../core/snapshot/info.ts'
import { unpackStoreFile } from '../core/snapshot/store-file.ts'
import type { IndexSettings } from './messages.ts'
import { readBody } from './read-body.ts'

const SILENCE_MS = 15_000

async function fetchFile(
  url: URL,
  init: RequestInit,
  onBytes?: (count: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const name = url.pathname.split('/').at(-1)
  const { response, bytes } = await readBody(url, init, { silenceMs: SILENCE_MS, onBytes }).catch(
    (cause: unknown) => {
      throw new Error(`The site did not send ${name}.`, { cause })
    },
  )
  if (response.ok) return bytes
  // Some hosts answer 403 for a file that they lack.
  if ([403, 404].includes(response.status))
    throw new SnapshotError(`The snapshot is missing: the site has no ${name}.`)
  throw new Error(`The site answered ${response.status} for ${name}.`)
}

export async function downloadInfo(settings: IndexSettings): Promise<SnapshotInfo> {
  const bytes = await fetchFile(new URL(settings.snapshotUrl), { cache: 'no-cache' })
  return parseSnapshotInfo(new TextDecoder().decode(bytes), settings)
}

/** The snapshot's SQLite file. */
export async function downloadStore(
  { snapshotUrl }: IndexSettings,
  { store }: SnapshotInfo,
  onShare: (share: number) => void,
): Promise<Uint8Array> {
  const attempt = async (cache: RequestCache): Promise<Uint8Array> => {
    const url = new URL(store.file, snapshotUrl)
    const onBytes = (count: number): void => onShare(Math.min(1, count / store.bytes))
    return unpackStoreFile(await fetchFile(url, { cache, priority: 'low' }, onBytes), store)
  }
  // The browser's cache may hold a damaged copy of a file that has since been repaired.
  return attempt('default').catch((error: unknown) =>
    error instanceof SnapshotError ? attempt('reload') : Promise.reject(error),
  )
}
