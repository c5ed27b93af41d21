import { join } from 'node:path'
import { openBareIndex, publishSnapshot } from '../../e2e/support/browser-index.ts'
import { passEmptyBlocks } from '../../e2e/support/public-node/index.ts'
import { ensureBrowser } from '../../scripts/lib/install-browser.ts'
import { startBenchChain } from '../indexing/chain.ts'
import { report } from '../report.ts'
import { AN_HOUR_OF_BASE, serveSite, startCappedNode } from './site.ts'
import { withProfile } from './visits.ts'

const STRETCHES = [
  { name: 'the 12 s between two polls', blocks: 6, withLogs: 0 },
  { name: 'a quiet hour', blocks: AN_HOUR_OF_BASE, withLogs: 0, target: { atMost: 10 } },
  { name: 'an hour with 20 logs', blocks: AN_HOUR_OF_BASE, withLogs: 20, target: { atMost: 30 } },
  { name: 'a quiet day', blocks: 24 * AN_HOUR_OF_BASE, withLogs: 0 },
]

/** What a new visitor's index asks of a node with Base's cap, by the age of the snapshot. */
export async function benchCatchUp(scratch: string): Promise<void> {
  await ensureBrowser()
  console.log('\nThe browser’s index, catching up on Base')
  const chain = await startBenchChain()
  const node = await startCappedNode(chain)
  const site = await serveSite(chain, node, { subgraphUrls: [] })
  try {
    for (const [at, { name, blocks, withLogs, target }] of STRETCHES.entries()) {
      await publishSnapshot(site, chain.url)
      if (withLogs === 0) await passEmptyBlocks(chain.url, blocks)
      for (let log = 0; log < withLogs; log++) await chain.announce(blocks / withLogs - 1)
      await node.catchUp()
      node.resetCounts()
      await withProfile(join(scratch, `catch-up-${at}`), site, async (page) => {
        await (await openBareIndex(page, site)).ask('{ _meta { block { number } } }')
      })
      report(`Requests for ${name}`, node.traffic.requests, '', target)
      report('  the calls in them', node.traffic.calls, '', target)
    }
  } finally {
    await Promise.all([site.stop(), node.close()])
    await chain.close()
  }
}
