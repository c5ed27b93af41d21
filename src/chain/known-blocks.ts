/** How far the backends behind one URL are taken to lag each other, at most. */
export const MAX_LAG_MS = 15_000
/** Recent blocks are searched again, in case a reorg replaced them. */
export const REORG_DEPTH = 64

/** What this page knows the chain to have reached, so that a lagging backend cannot take it back. */
class KnownBlocks {
  /** The highest block that the node has shown. */
  newest = 0
  /** Goes up with each reorg. */
  reorgs = 0
  private newestAt = 0
  private change = { block: 0, at: 0 }

  /** A lower block counts once lag can no longer explain it. Says whether this one did. */
  note(block: number): boolean {
    if (block < this.newest && Date.now() - this.newestAt < 4 * MAX_LAG_MS) return false
    this.newest = block
    this.newestAt = Date.now()
    return true
  }

  /** Something that the page shows changed in this block. */
  noteChange(block: number): void {
    this.change = { block: Math.max(block, this.pinned() ?? 0), at: Date.now() }
  }

  /** The block to read state at, while a backend's own `latest` may be from before a change. */
  pinned(): number | undefined {
    const { block, at } = this.change
    return Date.now() - at < MAX_LAG_MS ? Math.max(block, this.newest) : undefined
  }

  unpin(): void {
    this.change.at = 0
  }

  noteReorg(): void {
    this.reorgs++
    this.newest = 0
    this.unpin()
  }
}

export const knownBlocks: KnownBlocks = new KnownBlocks()
