import { type Chain, type Client, createClient, fallback, http, type Transport } from 'viem'
import { site } from '@/domain/site.ts'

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

let client: Client<Transport, Chain> | undefined

/** Reads the chain through the site's own RPC nodes. Pass it to the functions of `viem/actions`. */
export function chainClient(): Client<Transport, Chain> {
  client ??= createClient({
    chain: siteChain(),
    transport: fallback(
      site().chain.rpcUrls.map((url) => http(url)),
      { retryCount: 1 },
    ),
    cacheTime: 0,
    // A contract must not be able to send the browser to a URL of its choice.
    ccipRead: false,
  })
  return client
}
