import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Connection } from '../../indexer/core/adapters.ts'
import { runQuery } from '../../indexer/core/query/run.ts'
import {
  SNAPSHOT_VERSION,
  SnapshotError,
  type SnapshotInfo,
} from '../../indexer/core/snapshot/info.ts'
import { writeSubgraphFiles } from '../../indexer/core/snapshot/subgraph-files.ts'
import type { StoreReader } from '../../indexer/core/store/reader.ts'
import type { Block } from '../../indexer/core/store/types.ts'
import { openSqlite } from '../../indexer/node/adapters/database.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { lowerHex } from '../../src/domain/hex.ts'
import { catchUp } from './catch-up.ts'
import { compiledSubgraph } from './compiled-subgraph.ts'
import { SNAPSHOT_PATH } from './path.ts'
import {
  filesAtUrl,
  filesInFolder,
  type PublishedSnapshot,
  pathInSite,
  readPublished,
} from './published.ts'
import { packStore, writeSnapshot } from './write.ts'

export { SNAPSHOT_PATH }

export interface IndexedSite extends Pick<SiteConfig, 'contract' | 'startBlock' | 'browserIndex'> {
  chain: Pick<SiteConfig['chain'], 'id' | 'rpcUrls'>
}

export interface UpdateOptions {
  /** A node to use in place of the site's own. */
  rpcUrl?: string
  /** Where the site is served. Its snapshot is the starting point if it is newer than the folder's. */
  from?: string
  log?(line: string): void
}

export interface UpdatedSnapshot {
  block: Block
  /** The block of the snapshot that this one was built on, if any. */
  resumedFrom: number | undefined
  logs: number
  /** What a first visit downloads. */
  bytes: number
  /** Asks the subgraph as of `block`. Throws if the answer has errors. */
  query<Data>(query: string, variables?: Record<string, unknown>): Data
  close(): void
}

type Log = (line: string) => void

interface StartingPoint {
  info: SnapshotInfo
  packed: Uint8Array
  sqlite: Uint8Array
}

/** A snapshot that cannot be used only costs time, since the chain has all that it held. */
function unlessUnusable<T>(reading: Promise<T>, log: Log): Promise<T | undefined> {
  return reading.catch((error) => {
    if (!(error instanceof SnapshotError)) throw error
    log(`${error.message} Going on without it.`)
    return undefined
  })
}

async function newestUsable(
  candidates: (PublishedSnapshot | undefined)[],
  deployment: string,
  log: Log,
): Promise<StartingPoint | undefined> {
  const newestFirst = candidates
    .filter((candidate) => candidate !== undefined)
    .sort((a, b) => b.info.block.number - a.info.block.number)
  for (const { info, readStore } of newestFirst) {
    if (info.deployment !== deployment) {
      log('The snapshot was made by another version of the subgraph. Going on without it.')
      continue
    }
    const store = await unlessUnusable(readStore(), log)
    if (store) return { info, ...store }
  }
  return undefined
}

function ask<Data>(reader: StoreReader, query: string, variables?: Record<string, unknown>): Data {
  const answer: { data: Data; errors?: { message: string }[] } = JSON.parse(
    runQuery(reader, { query, variables }),
  )
  if (answer.errors) throw new Error(`The snapshot refused a query: ${answer.errors[0]?.message}`)
  return answer.data
}

/** Brings the snapshot in a site's folder up to the chain's head. If that fails, nothing is written. */
export async function updateSnapshot(
  folder: string,
  site: IndexedSite,
  { rpcUrl, from, log = () => {} }: UpdateOptions = {},
): Promise<UpdatedSnapshot> {
  const { chain, contract, startBlock } = site
  const path = site.browserIndex?.snapshot ?? SNAPSHOT_PATH
  const target = pathInSite(folder, path)
  const subject = { chainId: chain.id, contract: contract.toLowerCase() }
  const scratch = mkdtempSync(join(tmpdir(), 'turnout-snapshot-'))
  let connection: Connection | undefined
  const close = (): void => {
    if (connection?.isOpen) connection.close()
    rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
  }

  try {
    const source = { network: `chain-${chain.id}`, contract: lowerHex(contract), startBlock }
    const { subgraph, files } = await compiledSubgraph(source, scratch)
    const { deployment } = subgraph
    const [own, served] = await Promise.all(
      [filesInFolder(folder), ...(from ? [filesAtUrl(from)] : [])].map((files) =>
        unlessUnusable(readPublished(files, path, subject), log),
      ),
    )
    const start = await newestUsable([own, served], deployment, log)
    const storePath = join(scratch, 'store.sqlite')
    if (start) writeFileSync(storePath, start.sqlite)
    connection = openSqlite(storePath)

    const nodes = { chainId: chain.id, urls: rpcUrl ? [rpcUrl] : chain.rpcUrls }
    const { reader, block, hasChanged } = await catchUp(
      { connection, subgraph, known: start?.info.block },
      nodes,
      log,
    )
    writeSubgraphFiles(connection, files)
    // A store that stays the same file stays in every cache.
    const packed = start && !hasChanged ? start.packed : packStore(connection, scratch)
    const logs = reader.versionCount('Activity')
    const content = { deployment, block, logs, versions: reader.versionCount() }
    const description = { version: SNAPSHOT_VERSION, ...subject, ...content } as const
    const { store } = writeSnapshot(target, description, packed, own?.info)
    return {
      block,
      resumedFrom: start?.info.block.number,
      logs,
      bytes: store.bytes,
      query: (query, variables) => ask(reader, query, variables),
      close,
    }
  } catch (error) {
    close()
    throw error
  }
}
