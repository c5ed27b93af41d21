import { join } from 'node:path'
import { rpc } from '../../cli/rpc.ts'
import { SNAPSHOT_PATH, updateSnapshot } from '../../cli/snapshot/update.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { savedBlock, serveSnapshot } from '../../e2e/support/browser-index.ts'
import { until } from '../../e2e/support/node.ts'
import { startIndexer } from '../../indexer/node/index.ts'
import { ensureBrowser } from '../../scripts/lib/install-browser.ts'
import { startBenchChain } from '../indexing/chain.ts'
import type { BenchOptions } from '../options.ts'
import { median, repeat, report, timed } from '../report.ts'
import { AN_HOUR_OF_BASE, serveSite, startCappedNode } from './site.ts'
import { onSlowDevice } from './slow-device.ts'
import { reportSlowdown, timeList, timeReturn, withProfile } from './visits.ts'

/** Browsers keep a script's compiled code only once they have run it a few times. */
const EARLIER_VISITS = 3

/** First and return visits to the list, with the browser's index and with a subgraph service. */
export async function benchBrowserIndex({ scratch, logs, runs }: BenchOptions): Promise<void> {
  await ensureBrowser()
  console.log(`\nThe browser’s index, ${logs.toLocaleString('en-US')} logs`)
  const folder = join(scratch, 'browser-index')
  const chain = await startBenchChain()
  await chain.growTo(logs)
  const node = await startCappedNode(chain)
  const networks = [{ name: 'bench', rpcUrl: node.url }]
  const indexer = await startIndexer({ dataDir: join(folder, 'service'), networks })
  const source = { network: 'bench', contract: chain.contract, startBlock: 1 }
  const manifest = writeSubgraphFolder(join(folder, 'subgraph'), source)
  const { queryUrl } = await indexer.deploy('turnout', manifest)
  const browserIndex = { snapshot: SNAPSHOT_PATH }
  const own = await serveSite(chain, node, { subgraphUrls: [], browserIndex })
  const served = await serveSite(chain, node, { subgraphUrls: [queryUrl] })
  const [ownProfile, servedProfile] = [join(folder, 'own'), join(folder, 'served')]

  async function publish(what: string): Promise<void> {
    await indexer.waitForBlock('turnout', Number(await rpc(chain.url, 'eth_blockNumber')))
    const update = async (): Promise<void> => (await updateSnapshot(folder, own.config)).close()
    report(what, (await timed(update)) / 1000, 's')
  }

  try {
    const earlier = await chain.announce(0)
    await publish('Making the snapshot')
    report('The snapshot', serveSnapshot(own, folder).store.bytes / 1e6, 'MB')
    await withProfile(servedProfile, served, async (page) => {
      await reportSlowdown(page, served)
      const ms = await onSlowDevice(page, () => timeList(page, served, earlier))
      report('First visit, with a subgraph service', ms / 1000, 's')
      await repeat(EARLIER_VISITS - 1, () => timeList(page, served, earlier))
    })
    await withProfile(ownProfile, own, async (page) => {
      const ms = await onSlowDevice(page, () => timeList(page, own, earlier))
      report('First visit, with the browser’s index', ms / 1000, 's')
      await repeat(EARLIER_VISITS - 1, async () => {
        await until('the index to be saved', async () => (await savedBlock(page)) !== undefined)
        await timeList(page, own, earlier)
      })
      const { usage = 0 } = await page.evaluate(() => navigator.storage.estimate())
      report('What the browser keeps', usage / 1e6, 'MB')
    })

    const newest = await chain.announce(AN_HOUR_OF_BASE)
    await publish('Bringing it up to date an hour later')
    serveSnapshot(own, folder)
    const pairs = await repeat(runs, async () => ({
      served: await timeReturn(servedProfile, served, newest),
      own: await timeReturn(ownProfile, own, newest),
    }))
    const withService = median(pairs.map((pair) => pair.served))
    const withIndex = median(pairs.map((pair) => pair.own))
    report('Return an hour later, with a subgraph service', withService / 1000, 's')
    report('Return an hour later, with the browser’s index', withIndex / 1000, 's')
    report('The browser’s index over the service', withIndex / withService, '×', { atMost: 2 })
  } finally {
    await Promise.all([own.stop(), served.stop(), indexer.close(), node.close()])
    await chain.close()
  }
}
