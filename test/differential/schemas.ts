// What each engine makes of a schema alone: its API, or a refusal.

import { mkdtempSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { RpcError } from '../../cli/rpc.ts'
import { runQuery } from '../../indexer/core/query/run.ts'
import { SchemaError } from '../../indexer/core/schema/model.ts'
import { FileStoreReader, FileStoreWriter } from '../../indexer/node/adapters/database.ts'
import { queryBody } from './cases.ts'
import { deploy, type EngineUrls } from './engine.ts'
import { API_QUERY } from './recording.ts'
import type { Stage } from './stage.ts'
import { HEAD, variant } from './subjects.ts'

export const REFUSED = 'refused'

export async function deployedApi(urls: EngineUrls, stage: Stage, sdl: string): Promise<string> {
  const folder = mkdtempSync(join(stage.folder, 'schema-'))
  const manifest = variant('sampler', folder, {
    source: { startBlock: HEAD },
    features: ['fullTextSearch'],
  })
  const subject = { name: basename(folder), manifest, cases: [], endBlock: HEAD - 1 }
  writeFileSync(join(folder, 'schema.graphql'), sdl)
  try {
    return await (await deploy(urls, subject, []))(queryBody(API_QUERY))
  } catch (error) {
    if (error instanceof RpcError) return REFUSED
    throw error
  }
}

/** The embedded indexer's answer, from an empty store, which is quicker than deploying. */
export function embeddedApi({ folder }: Stage, sdl: string): string {
  const path = join(mkdtempSync(join(folder, 'api-')), 'index.sqlite')
  try {
    const writer = new FileStoreWriter(path, { deployment: 'Qm', sdl })
    writer.commit({ number: 0, hash: '0x', parentHash: '0x', timestamp: 0 })
    writer.close()
  } catch (error) {
    if (error instanceof SchemaError) return REFUSED
    throw error
  }
  const reader = new FileStoreReader(path)
  const answer = runQuery(reader, { query: API_QUERY })
  reader.close()
  return answer
}
