import type { SnapshotSubject } from '../core/snapshot/info.ts'
import type { OpenStore } from './open-store.ts'
import { saveStore } from './saved-store.ts'

/** Lets the queries that are waiting go first. */
const DELAY_MS = 100
/** A store that was saved before can wait until the page has loaded. */
const FIRST_DELAY_MS = 1000
// A store is saved whole, so the larger it is, the less often. One of 30 MB is saved at most once a
// minute, and for empty blocks alone once in ten.
const BYTES_PER_MS = { changed: 500, idle: 50 }

interface State {
  /** Differs once rows or indexes have been added or undone. */
  readonly content: string
  readonly timestamp: number
}

function stateOf({ index, database }: OpenStore): State {
  const indexes = database.prepare('PRAGMA schema_version').get([])
  const timestamp = index.reader.head()?.timestamp ?? 0
  return { content: `${index.reader.versionCount()} ${indexes}`, timestamp }
}

/** Gives a function to call whenever the store may have changed. */
export function autosave(store: OpenStore, subject: SnapshotSubject): () => void {
  const { database } = store
  let saved = store.snapshot ? undefined : stateOf(store)
  let notBefore: number | undefined
  let isDue = false

  function saveIfWorthIt(): void {
    isDue = false
    if (!database.isOpen) return
    const state = stateOf(store)
    const { bytes } = database
    const gainedMs = (state.timestamp - (saved?.timestamp ?? 0)) * 1000
    if (state.content === saved?.content && gainedMs < bytes / BYTES_PER_MS.idle) return
    saved = state
    notBefore = Date.now() + bytes / BYTES_PER_MS.changed
    const parsed = { script: location.href, subgraph: store.subgraph }
    void saveStore(subject, { ...store.position(), file: database.export(), parsed })
  }

  return () => {
    notBefore ??= Date.now() + (store.snapshot ? 0 : FIRST_DELAY_MS)
    if (!isDue) setTimeout(saveIfWorthIt, Math.max(DELAY_MS, notBefore - Date.now()))
    isDue = true
  }
}
