import {
  type BundlerRpcSchema,
  type Chain,
  type Client,
  createClient,
  http,
  type Transport,
} from 'viem'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { siteChain } from '../client.ts'

export const SPONSOR_HTTP = { retryCount: 0, timeout: 30_000 }

export function bundler(): Client<Transport, Chain, undefined, BundlerRpcSchema> {
  const transport = http(site().sponsor?.bundlerUrl, SPONSOR_HTTP)
  return createClient<Transport, Chain, undefined, BundlerRpcSchema>({
    chain: siteChain(),
    transport,
  })
}

/** The transaction that carried the operation, if the bundler knows of one. Its receipt tells the rest. */
export async function findBundle(operation: Hex): Promise<Hex | undefined> {
  const mined = await bundler().request({
    method: 'eth_getUserOperationReceipt',
    params: [operation],
  })
  return mined?.receipt.transactionHash
}
