// What indexing costs at a provider, which counts calls and bytes, not processor time.
import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { rpc } from '../../cli/rpc.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import {
  EVERY_FAULT,
  NO_FAULTS,
  type PublicNodeOptions,
  startPublicNode,
  type Traffic,
} from '../../e2e/support/public-node/index.ts'
import { startIndexer } from '../../indexer/node/index.ts'
import { report } from '../report.ts'
import { type BenchChain, startBenchChain } from './chain.ts'
import { digestSubgraph } from './rows.ts'

/** Thirty days of two-second blocks. */
const MONTH = 1_296_000
const MAX_LOG_RANGE = 10_000

interface Run {
  traffic: Traffic
  rows: string
}

async function indexThrough(
  options: PublicNodeOptions,
  chain: BenchChain,
  head: number,
  scratch: string,
  freshInstances = false,
): Promise<Run> {
  const folder = mkdtempSync(join(scratch, 'requests-'))
  const node = await startPublicNode(chain.url, { ...options, maxLogRange: MAX_LOG_RANGE })
  const indexer = await startIndexer({
    dataDir: join(folder, 'index'),
    networks: [{ name: 'localhost', rpcUrl: node.url }],
    // Polling costs a call a second, and would make the count depend on the machine's speed.
    pollIntervalMs: 10 ** 6,
    freshInstances,
  })
  try {
    const source = { network: 'localhost', contract: chain.contract, startBlock: 0 }
    const { queryUrl } = await indexer.deploy(
      'bench',
      writeSubgraphFolder(join(folder, 'subgraph'), source),
    )
    await indexer.waitForBlock('bench', head)
    return { traffic: node.traffic, rows: await digestSubgraph(queryUrl) }
  } finally {
    await indexer.close()
    await node.close()
  }
}

function reportTraffic(
  what: string,
  { calls, requests, requestBytes, responseBytes }: Traffic,
): void {
  report(`${what}: calls`, calls, '')
  report('  HTTP requests', requests, '')
  report('  Sent and received, uncompressed', (requestBytes + responseBytes) / 1000, 'kB')
}

export async function benchRequests(scratch: string): Promise<void> {
  console.log('\nIndexing a month through a public node')
  const chain = await startBenchChain()
  try {
    const logs = await chain.spreadOver(MONTH)
    const head = Number(await rpc(chain.url, 'eth_blockNumber'))
    const least = Math.ceil((head + 1) / MAX_LOG_RANGE)
    report('Logs', logs, '')
    report('Ranges that cover the chain', least, '')
    const sound = await indexThrough(NO_FAULTS, chain, head, scratch)
    reportTraffic('A sound node', sound.traffic)
    report('  Calls over ranges', sound.traffic.calls / least, '×', { atMost: 1.25 })
    const faulty = await indexThrough(EVERY_FAULT, chain, head, scratch)
    reportTraffic('With 429s and missing blocks', faulty.traffic)
    const whole = await indexThrough(NO_FAULTS, chain, head, scratch, true)
    reportTraffic('For a mapping that needs whole blocks', whole.traffic)
    if (sound.rows !== whole.rows || faulty.rows !== whole.rows)
      throw new Error('The three runs have different rows.')
  } finally {
    await chain.close()
  }
}
