const BITS = 2 ** 23

/**
 * A Bloom filter over the keys written to a table. Most lookups by mappings are for entities that
 * do not exist yet, and this answers those without a call into SQLite.
 */
export class SeenKeys {
  #bits: Uint8Array | undefined

  add(key: string): void {
    this.#bits ??= new Uint8Array(BITS / 8)
    const bit = bitOf(key)
    this.#bits[bit >>> 3] = (this.#bits[bit >>> 3] ?? 0) | (1 << (bit & 7))
  }

  mayHave(key: string): boolean {
    const bit = bitOf(key)
    return ((this.#bits?.[bit >>> 3] ?? 0) & (1 << (bit & 7))) !== 0
  }
}

/** Ids are mostly hashes with a counter at the end, so this much of one tells it from the rest. */
const [TAIL, STRIDE] = [12, 7]

/** FNV-1a, folded to the size of the filter. */
function bitOf(key: string): number {
  let hash = 0x811c9dc5
  for (let at = key.length - 1; at >= 0; at -= key.length - at < TAIL ? 1 : STRIDE) {
    hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193)
  }
  return (hash ^ (hash >>> 23)) & (BITS - 1)
}
