import { createHash } from 'node:crypto'
import { join } from 'node:path'
import type { CID } from 'multiformats/cid'
import { readIfPresent, writeWhole } from '../files.ts'

const IDENTITY_HASH = 0

export class NotStoredError extends Error {
  override name = 'NotStoredError'
}

/** IPFS blocks, a file each, named by their SHA-256. A damaged one counts as absent. */
export class Blocks {
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  find({ multihash }: CID): Uint8Array | undefined {
    if (multihash.code === IDENTITY_HASH) return multihash.digest
    const bytes = readIfPresent(this.#pathOf(multihash.digest))
    const isIntact = bytes && createHash('sha256').update(bytes).digest().equals(multihash.digest)
    return isIntact ? bytes : undefined
  }

  *get(cid: CID): Generator<Uint8Array> {
    const bytes = this.find(cid)
    if (!bytes) throw new NotStoredError(`block ${cid} was not found locally`)
    yield bytes
  }

  async put(
    cid: CID,
    block: Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  ): Promise<CID> {
    if (this.find(cid)) return cid
    const chunks: Uint8Array[] = []
    for await (const chunk of block instanceof Uint8Array ? [block] : block) chunks.push(chunk)
    writeWhole(this.#pathOf(cid.multihash.digest), Buffer.concat(chunks))
    return cid
  }

  #pathOf(digest: Uint8Array): string {
    return join(this.#folder, Buffer.from(digest.subarray(0, 32)).toString('hex'))
  }
}
