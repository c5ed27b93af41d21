import type { SiteConfig } from '../../src/domain/config.ts'
import type { Hex } from '../../src/domain/hex.ts'
import { isListed } from '../../src/domain/listing.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import type { GraphData } from '../../src/graph/request.ts'
import { ask, readIndexState } from '../doctor/index-state.ts'
import { describeError } from '../errors.ts'
import { connect, recentBlock } from '../node-client.ts'
import { shown } from '../urls.ts'
import { type IndexedEvent, readEvents } from './read-events.ts'

export interface Reading {
  events: IndexedEvent[]
  /** The time of the index's newest block. */
  now: number
}

export interface ReadOptions {
  /** A node to use in place of the site's. */
  rpcUrl?: string
  /** The live site, whose snapshot may be newer than the folder's. */
  from?: string
}

async function readSnapshot(
  folder: string,
  config: SiteConfig,
  options: ReadOptions,
): Promise<Reading> {
  const { updateSnapshot } = await import('../snapshot/update.ts')
  const index = await updateSnapshot(folder, config, { ...options, log: console.log })
  try {
    const events = await readEvents(
      async ({ query, variables }) => index.query<GraphData>(query, variables),
      config.site ?? {},
    )
    return { events, now: index.block.timestamp }
  } finally {
    await index.close()
  }
}

/** An index that is starting over lacks events whose pages people have links to. */
async function findMissing(
  ids: Hex[],
  config: SiteConfig,
  rpcUrl: string,
  origin: string | undefined,
): Promise<Hex | undefined> {
  if (ids.length === 0) return undefined
  const client = await connect(rpcUrl, config.chain.id, origin)
  const call = { address: config.contract, abi: turnoutAbi, blockNumber: await recentBlock(client) }
  for (const id of ids) {
    const { status, host } = await client.readContract({
      ...call,
      functionName: 'getEvent',
      args: [id],
    })
    if (status !== 0 && isListed(config.site, { id, host: host.toLowerCase() as Hex })) return id
  }
  return undefined
}

async function readSubgraph(
  url: string,
  config: SiteConfig,
  published: Hex[],
  { rpcUrl = config.chain.rpcUrls[0] as string }: ReadOptions,
): Promise<Reading> {
  const origin = config.site?.url && new URL(config.site.url).origin
  const endpoint = { url, origin }
  const { block } = await readIndexState(endpoint)
  const events = await readEvents(
    ({ query, variables }) => ask<GraphData>(endpoint, query, variables),
    config.site ?? {},
  )
  const known = new Set(events.map(({ id }) => id))
  const absent = published.filter((id) => !known.has(id))
  const missing = await findMissing(absent, config, rpcUrl, origin)
  if (missing) {
    throw new Error(
      `The subgraph at ${shown(url)} lacks the published event ${missing}. It may be catching up.`,
    )
  }
  return { events, now: block.timestamp ?? Date.now() / 1000 }
}

/** From the snapshot, once that is brought up to date, or else from the first subgraph that is well. */
export async function readSiteEvents(
  folder: string,
  config: SiteConfig,
  published: Hex[],
  options: ReadOptions,
): Promise<Reading> {
  if (config.browserIndex) return readSnapshot(folder, config, options)
  const problems: string[] = []
  for (const url of config.subgraphUrls) {
    try {
      return await readSubgraph(url, config, published, options)
    } catch (error) {
      problems.push(describeError(error))
    }
  }
  throw new Error(`${problems.join('\n')}\nNothing was published.`)
}
