import { reasonOf } from '../core/errors.ts'
import type { Subgraph } from '../core/manifest/types.ts'
import { SnapshotError, type SnapshotInfo } from '../core/snapshot/info.ts'
import { readSubgraph } from '../core/snapshot/subgraph-files.ts'
import { LocalIndex, type LocalIndexParts } from '../core/sync/local-index.ts'
import type { Position } from './prefer-snapshot.ts'
import type { MemoryDatabase, OpenDatabase } from './sqlite.ts'

/** A contract this young costs a visitor twenty searches to index from its start. */
const MAX_RESTART_BLOCKS = 10_000

export interface StoreFile {
  readonly bytes: Uint8Array
  readonly deployment: string
  /** The one in the file, if it has been read before. */
  readonly subgraph?: Subgraph
  /** Absent if the file is the one that this browser saved. */
  readonly snapshot?: SnapshotInfo
}

export interface OpenStore extends Pick<StoreFile, 'snapshot'> {
  readonly database: MemoryDatabase
  readonly index: LocalIndex
  readonly subgraph: Subgraph
  position(): Position
}

/** Starts the subgraph that a file holds. Throws a `SnapshotError` if the file is of no use. */
export async function openStore(
  openDatabase: OpenDatabase,
  { bytes, deployment, snapshot, subgraph: known }: StoreFile,
  parts: Pick<LocalIndexParts, 'rpc' | 'onProgress'>,
): Promise<OpenStore> {
  let database: MemoryDatabase | undefined
  try {
    database = openDatabase(bytes)
    const subgraph = known ?? (await readSubgraph(database, deployment))
    const index = new LocalIndex({
      ...parts,
      connection: database,
      subgraph,
      log: (level, message) => level === 'error' && console.error(message),
      maxRestart: MAX_RESTART_BLOCKS,
    })
    if (snapshot) index.skipTo(snapshot.block)
    const { reader } = index
    const position = (): Position => ({
      deployment,
      block: reader.head()?.number ?? 0,
      versions: reader.versionCount(),
    })
    return { database, index, subgraph, snapshot, position }
  } catch (cause) {
    database?.close()
    throw new SnapshotError(`The snapshot cannot be opened: ${reasonOf(cause)}.`, { cause })
  }
}
