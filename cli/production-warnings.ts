import { knownChain } from './deploy/known-chain.ts'
import { latestStudioUrl, namesStudioVersion } from './studio.ts'
import { mayHoldKey, shown } from './urls.ts'

/** Providers that serve anyone without a key, on a shared allowance. */
const FREE_PROVIDERS =
  /(^|\.)(publicnode\.com|llamarpc\.com|1rpc\.io|drpc\.org|rpc\.ankr\.com|public\.blastapi\.io|rpc\.thirdweb\.com|meowrpc\.com)$/

export interface SiteEndpoints {
  chain: { id: number; rpcUrls: string[] }
  subgraphUrls: string[]
  /** The first query URL will be Studio's, though it is not known yet. */
  onStudio?: boolean
}

function isFreeNode(url: string, chainId: number): boolean {
  const { hostname, protocol } = new URL(url)
  const chainsOwn = Object.values(knownChain(chainId)?.rpcUrls ?? {}).flatMap(({ http }) => http)
  const isChainsOwn = chainsOwn.some((own) => new URL(own).hostname === hostname)
  return protocol === 'https:' && !mayHoldKey(url) && (isChainsOwn || FREE_PROVIDERS.test(hostname))
}

/** What the site depends on that is not meant for production. A mere fallback does not count. */
export function productionWarnings({ chain, subgraphUrls, onStudio }: SiteEndpoints): string[] {
  const [node] = chain.rpcUrls
  const [subgraph] = subgraphUrls
  const warnings: string[] = []
  if (node && isFreeNode(node, chain.id)) {
    warnings.push(
      `Visitors read the chain through ${shown(node)}, a free public node that limits requests and is not meant for production. Deploy with --site-rpc and a provider's URL.`,
    )
  }
  if (onStudio || (subgraph && latestStudioUrl(subgraph))) {
    warnings.push(
      "Visitors query Subgraph Studio, which is not meant for production: they all share 3,000 queries a day, and it deletes a subgraph that is unused for 30 days. Deploy with --query-url and the gateway's URL or your own node's.",
    )
  }
  for (const url of subgraphUrls.filter(namesStudioVersion)) {
    warnings.push(
      `${url} stops answering once a newer version is deployed to Studio. Use ${latestStudioUrl(url)}.`,
    )
  }
  return warnings
}
