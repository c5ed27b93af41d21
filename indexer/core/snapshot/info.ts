// A snapshot is two files in one folder: a small description, and the gzipped store that it names.
import * as z from 'zod/mini'

export const SNAPSHOT_VERSION = 1

/** The snapshot cannot be used. The message is a sentence for whoever runs or visits the site. */
export class SnapshotError extends Error {
  override name = 'SnapshotError'
}

const count = z.int().check(z.minimum(0))
const hash = z.string().check(z.regex(/^0x[\da-f]{64}$/))

/** Stores are named after their content, so that a cache never holds another under the name. */
export const STORE_FILE = /^store-[\da-f]{16}\.bin$/

const snapshotInfo = z.object({
  version: z.literal(SNAPSHOT_VERSION),
  chainId: count,
  contract: z.string(),
  /** The CID of the subgraph's manifest. */
  deployment: z.string(),
  /** The store may end earlier, if nothing happened between its last block and this one. */
  block: z.object({ number: count, hash, parentHash: z.nullable(hash), timestamp: count }),
  logs: count,
  /** Of entities, over all their history. */
  versions: count,
  store: z.object({ file: z.string().check(z.regex(STORE_FILE)), bytes: count, sha256: hash }),
})

export type SnapshotInfo = z.infer<typeof snapshotInfo>

/** What a snapshot is an index of. */
export type SnapshotSubject = Pick<SnapshotInfo, 'chainId' | 'contract'>

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
    throw new SnapshotError('The snapshot is damaged: its description is not JSON.', { cause })
  }
}

export function parseSnapshotInfo(text: string, subject: SnapshotSubject): SnapshotInfo {
  const json = parseJson(text)
  const version = (json as { version?: unknown } | null)?.version
  if (typeof version === 'number' && version !== SNAPSHOT_VERSION) {
    throw new SnapshotError(
      `The snapshot has format version ${version}, and this release reads version ${SNAPSHOT_VERSION}.`,
    )
  }
  const { data: info, error } = snapshotInfo.safeParse(json)
  if (!info) {
    const field = error.issues[0]?.path.join('.') || 'version'
    throw new SnapshotError(`The snapshot is damaged: its description has no valid ${field}.`)
  }
  if (info.chainId === subject.chainId && info.contract === subject.contract.toLowerCase())
    return info
  throw new SnapshotError(
    `The snapshot is of another contract: ${info.contract} on chain ${info.chainId}.`,
  )
}
