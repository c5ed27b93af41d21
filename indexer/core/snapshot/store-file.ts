import { sha256 } from '@noble/hashes/sha2'
import { hexOf } from '../bytes.ts'
import { SnapshotError, type SnapshotInfo } from './info.ts'

type StoreInfo = SnapshotInfo['store']

export function describeStoreFile(packed: Uint8Array): StoreInfo {
  const digest = hexOf(sha256(packed))
  // Not `.gz`, which some hosts would unpack on the way and others would not.
  return { file: `store-${digest.slice(2, 18)}.bin`, bytes: packed.length, sha256: digest }
}

/** The SQLite file inside, once `packed` has proved to be the file that was described. */
export async function unpackStoreFile(
  packed: Uint8Array<ArrayBuffer>,
  expected: StoreInfo,
): Promise<Uint8Array<ArrayBuffer>> {
  if (describeStoreFile(packed).sha256 !== expected.sha256) {
    const fault =
      packed.length === expected.bytes
        ? 'does not match its checksum'
        : `has ${packed.length} bytes in place of ${expected.bytes}`
    throw new SnapshotError(`The snapshot is damaged: ${expected.file} ${fault}.`)
  }
  try {
    const stream = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'))
    return new Uint8Array(await new Response(stream).arrayBuffer())
  } catch (cause) {
    throw new SnapshotError(`The snapshot is damaged: ${expected.file} cannot be unpacked.`, {
      cause,
    })
  }
}
