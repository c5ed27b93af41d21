import type { Hex, PublicClient } from 'viem'
import type { SiteConfig } from '../../src/domain/config.ts'
import type { DeploymentRecord } from '../deploy/record.ts'
import { postJson } from '../rpc.ts'
import { shown } from '../urls.ts'

export interface Subject {
  url: string
  client: PublicClient
  config: SiteConfig
  record?: DeploymentRecord
  ipfsUrl?: string
}

export interface IndexState {
  deployment: string
  hasIndexingErrors: boolean
  block: { number: number; hash: Hex | null }
}

export async function ask<Data>(url: string, query: string): Promise<Data> {
  const { data, errors } = await postJson<{ data?: Data; errors?: { message: string }[] }>(url, {
    query,
  })
  if (data && !errors?.length) return data
  throw new Error(`The subgraph at ${shown(url)} said: ${errors?.[0]?.message ?? 'nothing'}`)
}

export async function readIndexState(url: string): Promise<IndexState> {
  const query = '{ _meta { deployment hasIndexingErrors block { number hash } } }'
  const failed = `The subgraph at ${shown(url)} has failed: a handler raised an error.`
  const { _meta } = await ask<{ _meta: IndexState }>(url, query).catch((error: Error) => {
    throw error.message.includes('indexing_error') ? new Error(failed) : error
  })
  if (_meta.hasIndexingErrors) throw new Error(failed)
  return _meta
}
