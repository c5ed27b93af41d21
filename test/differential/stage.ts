import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startIndexer } from '../../indexer/node/index.ts'
import { blockHashes, startChain } from './chain/node.ts'
import type { EngineUrls } from './engine.ts'
import { NETWORK, type Places, type Subject, seedSubjects } from './subjects.ts'

/** The seeded chain, and the embedded indexer beside it with nothing deployed yet. */
export interface Stage extends Places {
  readonly embedded: EngineUrls
  readonly subjects: readonly Subject[]
  /** By block number. */
  readonly hashes: readonly string[]
  close(): Promise<void>
}

export async function startStage(ports: { chain?: number; ipfs?: number } = {}): Promise<Stage> {
  const chain = await startChain(ports.chain)
  const folder = mkdtempSync(join(tmpdir(), 'turnout-differential-'))
  const indexer = await startIndexer({
    dataDir: join(folder, 'index'),
    networks: [{ name: NETWORK, rpcUrl: chain.url }],
    ports: { ipfs: ports.ipfs },
  })
  const close = async (): Promise<void> => {
    await indexer.close()
    await chain.close()
    rmSync(folder, { recursive: true, force: true })
  }
  try {
    const places = { rpcUrl: chain.url, ipfsUrl: indexer.urls.ipfs, folder }
    const subjects = await seedSubjects(places)
    const hashes = await blockHashes(chain.url)
    return { ...places, embedded: indexer.urls, subjects, hashes, close }
  } catch (error) {
    await close()
    throw error
  }
}
