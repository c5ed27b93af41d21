import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startAnvil } from '../../cli/local/anvil.ts'
import { postJson } from '../../cli/rpc.ts'
import { startIndexer } from '../../indexer/node/index.ts'

export const GENESIS_TIME = 1_800_000_000
const NAME = 'under-test'

export type Rig = Awaited<ReturnType<typeof startRig>>

/** A real chain, and the embedded indexer with one subgraph on it. */
export async function startRig() {
  const dataDir = mkdtempSync(join(tmpdir(), 'turnout-subgraph-'))
  const args = ['--auto-impersonate', '--order', 'fifo']
  const anvil = await startAnvil({ timestamp: GENESIS_TIME, args })
  const indexer = await startIndexer({
    dataDir: join(dataDir, 'index'),
    networks: [{ name: 'localhost', rpcUrl: anvil.url }],
  })
  let queryUrl = ''
  return {
    dataDir,
    rpcUrl: anvil.url,
    ipfsUrl: indexer.urls.ipfs,
    async deploy(manifest: string) {
      queryUrl = (await indexer.deploy(NAME, manifest)).queryUrl
    },
    /** Rejects if a handler failed on the way. */
    indexed: (block: number) => indexer.waitForBlock(NAME, block),
    async query(query: string, variables = {}) {
      const { data, errors } = await postJson(queryUrl, { query, variables })
      if (errors) throw new Error(JSON.stringify(errors))
      return data
    },
    async close() {
      await indexer.close()
      await anvil.close()
      rmSync(dataDir, { recursive: true, force: true })
    },
  }
}
