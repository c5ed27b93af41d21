// The store as this browser last had it. Each tab has its own in memory, and saves it whole, so
// whichever tab saves last leaves a sound one.
import { createStore, del, get, set, type UseStore } from 'idb-keyval'
import type { Subgraph } from '../core/manifest/types.ts'
import type { SnapshotSubject } from '../core/snapshot/info.ts'
import { SAVED_DATABASE } from './messages.ts'

export interface SavedStore {
  readonly deployment: string
  /** The number of its last block. */
  readonly block: number
  /** How many entity versions it holds. */
  readonly versions: number
  readonly file: Blob | ArrayBuffer
  /** Spares reading the subgraph from the file, but only for the same `script` of the worker. */
  readonly parsed?: { readonly script: string; readonly subgraph: Subgraph }
}

const VERSION = 1

let stores: UseStore | undefined

const keyOf = ({ chainId, contract }: SnapshotSubject): string =>
  `v${VERSION}:${chainId}:${contract.toLowerCase()}`

/** Storage may be blocked or full. The index then starts from the snapshot at each visit. */
async function ifAllowed<T>(work: (store: UseStore) => Promise<T>): Promise<T | undefined> {
  try {
    stores ??= createStore(SAVED_DATABASE, 'stores')
    return await work(stores)
  } catch {
    return undefined
  }
}

export const loadSavedStore = (subject: SnapshotSubject): Promise<SavedStore | undefined> =>
  ifAllowed((store) => get(keyOf(subject), store))

export const readSavedFile = async ({ file }: SavedStore): Promise<Uint8Array> =>
  new Uint8Array(file instanceof Blob ? await file.arrayBuffer() : file)

/** A blob is quicker, but WebKit stores none in a private window. */
export const saveStore = (subject: SnapshotSubject, saved: SavedStore): Promise<void> =>
  ifAllowed((store) =>
    set(keyOf(subject), saved, store).catch(async () =>
      set(keyOf(subject), { ...saved, file: (await readSavedFile(saved)).buffer }, store),
    ),
  )

export const dropSavedStore = (subject: SnapshotSubject): Promise<void> =>
  ifAllowed((store) => del(keyOf(subject), store))
