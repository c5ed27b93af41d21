import type { SnapshotInfo } from '../core/snapshot/info.ts'
import type { SavedStore } from './saved-store.ts'

// Catching up is priced in the bytes that a slow phone could download meanwhile.
/** A search of 500 blocks is a round trip, and counts against a public node's rate limit too. */
const BYTES_PER_BLOCK = 30_000 / 500
/** A log is about a kilobyte of JSON, and its handler writes about three entity versions. */
const BYTES_PER_VERSION = 1000 / 3
/** Fetching any file, and opening it, costs about this much more than its bytes. */
const BYTES_PER_DOWNLOAD = 120_000

export type Position = Omit<SavedStore, 'file' | 'parsed'>

/** Whether to replace a store with the published snapshot, rather than catch up from the node. */
export function prefersSnapshot(own: Position, published: SnapshotInfo): boolean {
  if (own.deployment !== published.deployment) return true
  const blocks = published.block.number - own.block
  if (blocks <= 0) return false
  const versions = Math.max(0, published.versions - own.versions)
  return (
    blocks * BYTES_PER_BLOCK + versions * BYTES_PER_VERSION >
    published.store.bytes + BYTES_PER_DOWNLOAD
  )
}
