import { SnapshotError, type SnapshotInfo } from '../../indexer/core/snapshot/info.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { plural } from '../../src/domain/plural.ts'
import { describeError } from '../errors.ts'
import { readHeader, recentBlock } from '../node-client.ts'
import { readPublished, type SiteFiles } from '../snapshot/published.ts'
import { type Finding, fail, ok, orFailure, warn } from './finding.ts'
import type { SiteNode } from './node.ts'

/** A first visit then takes a slow phone 40 seconds: see docs/benchmarks.md. */
export const LARGE_SNAPSHOT_BYTES = 5_000_000
const STALE_HOURS = 24
const PUBLISH = 'Run turnout publish, and upload the folder.'

function checkSize({ logs, store }: SnapshotInfo, isOnlyIndex: boolean): Finding {
  const size = `The snapshot is intact: ${(store.bytes / 1e6).toFixed(1)} MB for ${plural(logs, 'log')}`
  if (store.bytes <= LARGE_SNAPSHOT_BYTES) return ok(`${size}.`)
  const when = isOnlyIndex ? 'Each new visitor' : 'When the subgraph service fails, each visitor'
  return warn(
    `${size}. ${when} downloads it, and past ${LARGE_SNAPSHOT_BYTES / 1e6} MB that is too slow on a phone. Graph Node is the way to scale: see docs/indexing-options.md.`,
  )
}

async function checkBlock({ block }: SnapshotInfo, node: SiteNode): Promise<Finding> {
  const { client, logLimits } = node
  const head = Number(await recentBlock(client, block.number))
  const [own, newest] = await Promise.all([block.number, head].map((at) => readHeader(client, at)))
  if (!own || !newest)
    return fail(`The chain has no block ${block.number}, at which the snapshot ends. ${PUBLISH}`)
  if (own.hash !== block.hash) {
    return warn(
      `The chain has another block ${block.number} than the snapshot. Browsers repair a reorg, but refuse a snapshot of another chain. ${PUBLISH}`,
    )
  }
  const hours = Math.floor((newest.timestamp - own.timestamp) / 3600)
  const behind = `${plural(head - block.number, 'block')} behind the chain`
  if (hours < STALE_HOURS) return ok(`The snapshot matches the chain, and is ${behind}.`)
  const searches = logLimits.maxBlocks && Math.ceil((head - block.number) / logLimits.maxBlocks)
  const cost = searches
    ? `, which costs each new visitor ${plural(searches, 'log search', 'log searches')}`
    : ''
  return warn(
    `The snapshot is stale: ${plural(Math.floor(hours / 24), 'day')} old and ${behind}${cost}. ${PUBLISH} If a schedule should do that, see that it still runs.`,
  )
}

/** Checks the snapshot that the browser's index starts from, if the site has one. */
export async function* examineSnapshot(
  { browserIndex, chain, contract, subgraphUrls }: SiteConfig,
  files: SiteFiles,
  node: SiteNode,
): AsyncGenerator<Finding> {
  if (!browserIndex) return
  const isOnlyIndex = subgraphUrls.length === 0
  try {
    const path = browserIndex.snapshot
    const published = await readPublished(files, path, { chainId: chain.id, contract })
    if (!published) throw new SnapshotError(`The snapshot is missing: the site has no ${path}.`)
    await published.readStore()
    yield checkSize(published.info, isOnlyIndex)
    yield await orFailure(checkBlock(published.info, node))
  } catch (error) {
    const advice = error instanceof SnapshotError ? ` ${PUBLISH}` : ''
    yield (isOnlyIndex ? fail : warn)(describeError(error) + advice)
  }
}
