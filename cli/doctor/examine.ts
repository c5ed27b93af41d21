import type { PublicClient } from 'viem'
import type { SiteConfig, TokenConfig } from '../../src/domain/config.ts'
import { codeAt, connect, readToken } from '../chain-reads.ts'
import { isCallableFromSite, shown } from '../urls.ts'
import { type Finding, fail, ok, orFailure } from './finding.ts'
import { loadSite } from './load-site.ts'
import { examineSubgraph } from './subgraph.ts'

async function checkContract(client: PublicClient, { contract }: SiteConfig): Promise<Finding> {
  const code = await codeAt(client, contract)
  if (code === 'turnout') return ok(`The code at ${contract} is this release's Turnout contract.`)
  if (code === 'none') return fail(`There is no contract at ${contract}.`)
  return fail(`The code at ${contract} is not this release's Turnout contract.`)
}

async function checkToken(client: PublicClient, listed: TokenConfig): Promise<Finding> {
  const { symbol, decimals } = await readToken(client, listed.address)
  return decimals === listed.decimals
    ? ok(`${listed.address} is the token ${symbol}, with ${decimals} decimals.`)
    : fail(`${symbol} has ${decimals} decimals, but config.json says ${listed.decimals}.`)
}

/** Checks a site's configuration against the world, one finding at a time. */
export async function* examine(site: string, ipfsUrl?: string): AsyncGenerator<Finding> {
  const { config, record } = await loadSite(site)
  const { chain, subgraphUrls } = config
  yield ok('config.json is valid.')
  for (const url of [...chain.rpcUrls, ...subgraphUrls]) {
    if (!isCallableFromSite(url)) yield fail(`Browsers will block ${shown(url)}: it is not https.`)
  }

  const clients: PublicClient[] = []
  for (const url of chain.rpcUrls) {
    yield await orFailure(
      connect(url, chain.id).then((client) => {
        clients.push(client)
        return ok(`The node at ${shown(url)} serves chain ${chain.id}.`)
      }),
    )
  }
  const [client] = clients
  if (!client) return
  yield await orFailure(checkContract(client, config))
  for (const token of config.tokens) yield await orFailure(checkToken(client, token))
  for (const url of subgraphUrls) {
    yield* examineSubgraph({ url, client, config, record, ipfsUrl: ipfsUrl ?? config.ipfsUrl })
  }
}
