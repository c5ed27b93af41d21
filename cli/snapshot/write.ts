import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Connection } from '../../indexer/core/adapters.ts'
import { type SnapshotInfo, STORE_FILE } from '../../indexer/core/snapshot/info.ts'
import { describeStoreFile } from '../../indexer/core/snapshot/store-file.ts'
import { writeAtomically, writeJson } from '../files.ts'

/** The store as one compact, gzipped file. */
export function packStore(connection: Connection, scratch: string): Uint8Array {
  const path = join(scratch, 'packed.sqlite')
  connection.prepare('VACUUM INTO ?').run([path])
  return gzipSync(readFileSync(path))
}

function removeStoresBut(folder: string, kept: (string | undefined)[]): void {
  for (const file of readdirSync(folder)) {
    if (STORE_FILE.test(file) && !kept.includes(file)) rmSync(join(folder, file))
  }
}

/**
 * The description is replaced last, so a reader or a crash finds the old snapshot or the new. The
 * store that it named before stays, for visitors who have only just read it.
 */
export function writeSnapshot(
  path: string,
  description: Omit<SnapshotInfo, 'store'>,
  packed: Uint8Array,
  previous: SnapshotInfo | undefined,
): SnapshotInfo {
  const folder = dirname(path)
  const info = { ...description, store: describeStoreFile(packed) }
  const storePath = join(folder, info.store.file)
  if (!existsSync(storePath) || !readFileSync(storePath).equals(packed))
    writeAtomically(storePath, packed)
  if (JSON.stringify(info) !== JSON.stringify(previous)) writeJson(path, info)
  if (info.store.file !== previous?.store.file)
    removeStoresBut(folder, [info.store.file, previous?.store.file])
  return info
}
