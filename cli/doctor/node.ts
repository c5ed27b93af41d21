import type { PublicClient } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import {
  type LogLimits,
  type LogQuery,
  type LogRead,
  readLogs,
} from '../../src/domain/log-reader.ts'
import { connect } from '../node-client.ts'
import { postJson } from '../rpc.ts'
import { shown } from '../urls.ts'
import { type Finding, ok, warn } from './finding.ts'

/** Below this, even the logs that a briefly lagging index lacks take several requests. */
const SMALL_LOG_RANGE = 100

/** One of the site's nodes, asked as the site would ask it. */
export interface SiteNode {
  url: string
  client: PublicClient
  logLimits: LogLimits
  /** The contract's newest log up to a block, as the first of the logs read. */
  findNewestLog(query: Pick<LogQuery, 'to' | 'maxRequests'>): Promise<LogRead>
}

export async function openNode(
  url: string,
  config: SiteConfig,
  origin?: string,
): Promise<SiteNode> {
  const client = await connect(url, config.chain.id, origin)
  const post = (body: object): Promise<unknown> => postJson(url, body, origin ? { origin } : {})
  const logLimits: LogLimits = {}
  const search = { filter: { address: config.contract }, from: config.startBlock }
  return {
    url,
    client,
    logLimits,
    findNewestLog: (query) =>
      readLogs(post, logLimits, { ...search, ...query, newestFirst: true, until: () => true }),
  }
}

/** The site searches logs for what its index lacks, and to follow transactions. */
export async function checkLogSearch(node: SiteNode): Promise<Finding> {
  const { outcome, error, covered } = await node.findNewestLog({ maxRequests: 12 })
  const { maxBlocks } = node.logLimits
  const name = `The node at ${shown(node.url)}`
  if (!covered && outcome !== 'complete') {
    return warn(`${name} gave no logs, which the site needs when its index lags. ${error ?? ''}`)
  }
  if (maxBlocks === undefined) return ok(`${name} searches logs.`)
  const limit = `${name} searches ${maxBlocks.toLocaleString('en-US')} blocks of logs at a time`
  return maxBlocks < SMALL_LOG_RANGE
    ? warn(`${limit}, too few for the site to make up for a lagging index.`)
    : ok(`${limit}, so older logs come only from the index.`)
}
