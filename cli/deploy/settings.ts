import type { SiteConfig, SponsorConfig } from '../../src/domain/config.ts'
import { LOCAL_CHAIN_ID } from '../local/anvil.ts'
import { isCallableFromSite, mayHoldKey, shown, sponsorUrls } from '../urls.ts'
import type { DeployFlags } from './flags.ts'
import { knownChain } from './known-chain.ts'
import { DEFAULT_NAME, presets } from './presets.ts'
import type { SubgraphTarget } from './subgraph.ts'

const STUDIO = {
  adminUrl: 'https://api.studio.thegraph.com/deploy/',
  ipfsUrl: 'https://api.thegraph.com/ipfs',
}

export interface Settings {
  /** The node to deploy through. Its URL may hold a key, so it is neither printed nor stored. */
  rpcUrl: string
  chain: SiteConfig['chain']
  network: string
  /** Undefined when the subgraph is deployed some other way. */
  target: SubgraphTarget | undefined
  sponsor: SponsorConfig | undefined
}

function siteRpcUrls({ siteRpc, rpc }: DeployFlags, publicUrl: string | undefined): string[] {
  if (siteRpc) return siteRpc
  const url = rpc && !mayHoldKey(rpc) && isCallableFromSite(rpc) ? rpc : publicUrl
  if (url) return [url]
  throw new Error(
    'The --rpc URL is not https, or seems to hold an API key, so it will not go into the site. Give --site-rpc.',
  )
}

function subgraphTarget(flags: DeployFlags, deployKey?: string): SubgraphTarget | undefined {
  const { studio, graphNode, ipfs, name = DEFAULT_NAME, queryUrl, browserIndex } = flags
  if (studio) {
    if (!deployKey)
      throw new Error("Set GRAPH_DEPLOY_KEY to the key on the subgraph's Studio page.")
    const urls = { adminUrl: graphNode ?? STUDIO.adminUrl, ipfsUrl: ipfs ?? STUDIO.ipfsUrl }
    return { kind: 'studio', name: studio, deployKey, ...urls }
  }
  if (graphNode) {
    if (!ipfs) throw new Error('--graph-node needs --ipfs, the IPFS API which that node reads.')
    return { kind: 'graph-node', name, deployKey, adminUrl: graphNode, ipfsUrl: ipfs }
  }
  if (queryUrl?.length || browserIndex) return undefined
  throw new Error(
    'Say where the subgraph goes: --browser-index, which needs no service; --studio; or --graph-node with --ipfs. For one that is already deployed, give --query-url.',
  )
}

function sponsorOf({
  bundler,
  paymaster,
  paymasterContext,
}: DeployFlags): SponsorConfig | undefined {
  if (bundler)
    return { bundlerUrl: bundler, paymasterUrl: paymaster ?? bundler, context: paymasterContext }
  if (!paymaster && !paymasterContext) return undefined
  throw new Error('A paymaster needs --bundler, the service that sends what it pays for.')
}

/** Fills in what the flags leave out, and refuses what cannot work. Calls nothing. */
export function resolveSettings(flags: DeployFlags, deployKey?: string): Settings {
  const id = flags.chain
  const preset = Object.keys(presets).find((name) => presets[name] === id)
  const known = knownChain(id)
  const publicUrl = preset && known?.rpcUrls.default.http[0]
  const rpcUrl = flags.rpc ?? publicUrl ?? flags.siteRpc?.[0]
  if (!rpcUrl) throw new Error(`Chain ${id} has no preset, so give its node with --rpc.`)
  const network = flags.network ?? preset ?? (id === LOCAL_CHAIN_ID ? 'localhost' : undefined)
  // The browser's index has one chain, and so needs no name for it.
  if (!network && (!flags.browserIndex || flags.studio || flags.graphNode)) {
    throw new Error(`Chain ${id} has no preset, so give the indexer's name for it with --network.`)
  }

  const rpcUrls = siteRpcUrls(flags, publicUrl)
  const sponsor = sponsorOf(flags)
  const siteUrls = [
    ...rpcUrls,
    ...sponsorUrls(sponsor),
    ...(flags.queryUrl ?? []),
    ...[flags.ensRpc, flags.notify].filter((url) => url !== undefined),
  ]
  const blocked = siteUrls.find((url) => !isCallableFromSite(url))
  if (blocked) throw new Error(`Browsers will not let the site call ${shown(blocked)}. Use https.`)
  if (flags.onRamp && !isCallableFromSite(flags.onRamp)) {
    throw new Error('Guests pay at the --on-ramp address, so it must be https.')
  }

  const symbol = flags.currency === known?.nativeCurrency.symbol ? undefined : flags.currency
  const coin = symbol && { name: symbol, symbol, decimals: 18 }
  const chain = {
    id,
    name: flags.chainName || known?.name || `Chain ${id}`,
    rpcUrls,
    nativeCurrency: coin || known?.nativeCurrency || { name: 'Ether', symbol: 'ETH', decimals: 18 },
    explorerUrl: flags.explorer ?? known?.blockExplorers?.default.url,
  }
  return {
    rpcUrl,
    chain,
    network: network ?? `chain-${id}`,
    sponsor,
    target: subgraphTarget(flags, deployKey),
  }
}
