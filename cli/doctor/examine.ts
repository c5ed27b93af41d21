import type { SiteConfig, TokenConfig } from '../../src/domain/config.ts'
import { codeAt, readToken } from '../chain-reads.ts'
import { DEPLOY_ANEW, firstContractNotice } from '../contract-code.ts'
import { recentBlock } from '../node-client.ts'
import { productionWarnings } from '../production-warnings.ts'
import { isCallableFromSite, shown, sponsorUrls } from '../urls.ts'
import { type Finding, fail, ok, orFailure, unanswered, warn } from './finding.ts'
import { loadSite } from './load-site.ts'
import { checkLogSearch, openNode, type SiteNode } from './node.ts'
import { checkNotify } from './notify.ts'
import { examineSnapshot } from './snapshot.ts'
import { examineSponsor } from './sponsor.ts'
import { examineSubgraph } from './subgraph.ts'
import { checkKeys } from './unknown-keys.ts'

export interface DoctorFlags {
  ipfs?: string
  siteUrl?: string
}

async function checkContract({ client }: SiteNode, config: SiteConfig): Promise<Finding> {
  const { contract, startBlock } = config
  const code = await codeAt(client, contract, await recentBlock(client, startBlock))
  if (code === 'current') return ok(`The code at ${contract} is this release's Turnout contract.`)
  if (code === 'first') return warn(firstContractNotice(contract, DEPLOY_ANEW))
  if (code === 'none') return fail(`There is no contract at ${contract}.`)
  return fail(`The code at ${contract} is not this release's Turnout contract.`)
}

async function checkToken({ client }: SiteNode, listed: TokenConfig): Promise<Finding> {
  const { symbol, decimals } = await readToken(client, listed.address, await recentBlock(client))
  return decimals === listed.decimals
    ? ok(`${listed.address} is the token ${symbol}, with ${decimals} decimals.`)
    : fail(`${symbol} has ${decimals} decimals, but config.json says ${listed.decimals}.`)
}

/** Checks a site's configuration against the world, one finding at a time. */
export async function* examine(site: string, flags: DoctorFlags = {}): AsyncGenerator<Finding> {
  const { config, json, files, record, origin: servedFrom } = await loadSite(site)
  const origin = flags.siteUrl ? new URL(flags.siteUrl).origin : servedFrom
  const { chain, subgraphUrls, sponsor, defaultToken } = config
  yield ok('config.json is valid.')
  yield* checkKeys({ config, json })
  for (const url of [...chain.rpcUrls, ...subgraphUrls, ...sponsorUrls(sponsor)]) {
    if (!isCallableFromSite(url)) yield fail(`Browsers will block ${shown(url)}: it is not https.`)
  }
  if (defaultToken && !config.tokens.some(({ address }) => address === defaultToken)) {
    yield fail(`The defaultToken, ${defaultToken}, is not among the tokens of config.json.`)
  }
  yield* productionWarnings(config).map(warn)

  const nodes: SiteNode[] = []
  for (const url of chain.rpcUrls) {
    try {
      const opened = await openNode(url, config, origin)
      nodes.push(opened)
      yield ok(`The node at ${shown(url)} serves chain ${chain.id}.`)
      yield await checkLogSearch(opened)
    } catch (error) {
      yield unanswered(error, origin)
    }
  }
  const [node] = nodes
  if (!node) return
  yield await orFailure(checkContract(node, config))
  for (const token of config.tokens) yield await orFailure(checkToken(node, token))
  if (sponsor) yield* examineSponsor({ sponsor, config, node, origin })
  yield* examineSnapshot(config, files, node)
  yield* checkNotify(config)
  const ipfsUrl = flags.ipfs ?? config.ipfsUrl
  for (const url of subgraphUrls) {
    yield* examineSubgraph({ url, origin, node, config, record, ipfsUrl })
  }
}
