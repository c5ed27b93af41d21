import { LOCAL_CHAIN_ID } from '../../cli/local/anvil.ts'
import { builtAppFiles, compressed } from '../../cli/local/app-server.ts'
import { NO_FAULTS, type PublicNode, startPublicNode } from '../../e2e/support/public-node/index.ts'
import { Site } from '../../e2e/support/site.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import type { BenchChain } from '../indexing/chain.ts'

export const AN_HOUR_OF_BASE = 1800

export const startCappedNode = ({ url }: BenchChain): Promise<PublicNode> =>
  startPublicNode(url, { ...NO_FAULTS, maxLogRange: 500 })

/** The app asks a stack on loopback far more often. This second node, never reached, prevents that. */
const SPARE_NODE = 'https://spare.test/'

export async function serveSite(
  chain: BenchChain,
  node: PublicNode,
  index: Pick<SiteConfig, 'subgraphUrls' | 'browserIndex'>,
): Promise<Site> {
  const nativeCurrency = { name: 'Ether', symbol: 'ETH', decimals: 18 }
  const config: SiteConfig = {
    version: 1,
    chain: { id: LOCAL_CHAIN_ID, name: 'Bench', rpcUrls: [node.url, SPARE_NODE], nativeCurrency },
    contract: chain.contract,
    startBlock: 1,
    tokens: [],
    ...index,
  }
  const site = new Site(config, compressed(builtAppFiles()))
  await site.resume()
  return site
}
