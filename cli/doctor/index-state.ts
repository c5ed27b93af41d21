import { setTimeout as sleep } from 'node:timers/promises'
import type { Hex } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import { readSubgraphError } from '../../src/domain/subgraph-error.ts'
import type { DeploymentRecord } from '../deploy/record.ts'
import { postJson } from '../rpc.ts'
import { shown } from '../urls.ts'
import type { SiteNode } from './node.ts'

/** The gateway wants an `Origin`. This is the one that a site's folder has when it is previewed. */
const PREVIEW_ORIGIN = 'http://localhost'
const LAG_PAUSES_MS = [500, 1500, 3000]

export interface Endpoint {
  url: string
  /** The site's origin, where it is known. */
  origin?: string
}

export interface Subject extends Endpoint {
  node: SiteNode
  config: SiteConfig
  record?: DeploymentRecord
  ipfsUrl?: string
}

export interface IndexState {
  deployment: string
  hasIndexingErrors: boolean
  block: { number: number; hash: Hex | null; timestamp: number | null }
}

export async function ask<Data>(
  { url, origin }: Endpoint,
  query: string,
  variables?: Record<string, unknown>,
): Promise<Data> {
  for (let attempt = 0; ; attempt++) {
    const { data, errors } = await postJson<{ data?: Data; errors?: { message: string }[] }>(
      url,
      { query, variables },
      { origin: origin ?? PREVIEW_ORIGIN },
    )
    if (data && !errors?.length) return data
    const message = errors?.[0]?.message ?? 'nothing'
    // Behind the gateway, the indexer that answers may be behind the one that answered before.
    const pause = readSubgraphError(message).kind === 'ahead' && LAG_PAUSES_MS[attempt]
    if (!pause) throw new Error(`The subgraph at ${shown(url)} said: ${message}`)
    await sleep(pause)
  }
}

export async function readIndexState(endpoint: Endpoint): Promise<IndexState> {
  const query = '{ _meta { deployment hasIndexingErrors block { number hash timestamp } } }'
  const failed = `The subgraph at ${shown(endpoint.url)} has failed: a handler raised an error.`
  const { _meta } = await ask<{ _meta: IndexState }>(endpoint, query).catch((error: Error) => {
    throw readSubgraphError(error.message).kind === 'failed' ? new Error(failed) : error
  })
  if (_meta.hasIndexingErrors) throw new Error(failed)
  return _meta
}
