import { type Chain, type Client, createClient, custom, type Transport } from 'viem'
import { site } from '@/domain/site.ts'
import { rpc } from './rpc.ts'

/** The configured chain, in the form that viem and wallets want. */
export function siteChain(): Chain {
  const { id, name, nativeCurrency, rpcUrls, explorerUrl } = site().chain
  return {
    id,
    name,
    nativeCurrency,
    rpcUrls: { default: { http: rpcUrls } },
    blockExplorers: explorerUrl ? { default: { name: 'Explorer', url: explorerUrl } } : undefined,
  }
}

let client: Client<Transport, Chain, undefined> | undefined

/** Reads the chain through the site's own RPC nodes. Pass it to the functions of `viem/actions`. */
export function chainClient(): Client<Transport, Chain, undefined> {
  client ??= createClient({
    chain: siteChain(),
    transport: custom({ request: ({ method, params }) => rpc(method, params) }, { retryCount: 0 }),
    cacheTime: 0,
    // A contract must not be able to send the browser to a URL of its choice.
    ccipRead: false,
  })
  return client
}
