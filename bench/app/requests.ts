import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, Page } from '@playwright/test'
import type { Chain } from '../../e2e/support/chain.ts'
import { routePublicNode } from '../../e2e/support/public-node/browser.ts'
import { NO_FAULTS, type PublicNode, startPublicNode } from '../../e2e/support/public-node/index.ts'
import { Site } from '../../e2e/support/site.ts'
import { SubgraphProxy } from '../../e2e/support/subgraph-proxy.ts'
import { Wallet } from '../../e2e/support/wallet.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { median, repeat, report } from '../report.ts'

const BLOCK_MS = 2000
const MINUTES = 2
const RSVPS = 5

/** Counts calls, so that a batch saves nothing. Ends when the index shows the RSVP. */
async function countRsvp(
  page: Page,
  node: PublicNode,
  chain: Chain,
): Promise<{ calls: number; lateMs: number }> {
  const { number: before } = await chain.client.getBlock()
  node.resetCounts()
  await page.getByRole('button', { name: 'RSVP', exact: true }).click()
  await page.getByRole('button', { name: 'Confirm RSVP' }).click()
  const shown = page.getByRole('heading', { name: 'You’re going' }).waitFor().then(Date.now)
  const query = { address: chain.contract, fromBlock: before + 1n }
  while ((await chain.client.getLogs(query).catch(() => [])).length === 0) await sleep(50)
  const minedAt = Date.now()
  await page.getByText('Indexed: done').waitFor()
  return { calls: node.traffic.calls, lateMs: (await shown) - minedAt }
}

/** What a connected guest's tab asks of a public node and subgraph, with 2-second blocks. */
export async function benchRequests(
  browser: Browser,
  config: SiteConfig,
  chain: Chain,
): Promise<void> {
  const node = await startPublicNode(chain.urls.rpcUrl, { ...NO_FAULTS, maxLogRange: 500 })
  const subgraph = await new SubgraphProxy(chain).start()
  const site = new Site({ ...config, demo: undefined, subgraphUrls: [subgraph.publicUrl] })
  site.useNode(node.publicUrl)
  await site.resume()
  const events = await repeat(RSVPS, () => chain.createEvent({ token: chain.dollar }))
  const guests = await repeat(RSVPS, () => chain.account({ dollars: 5_000_000n }))
  await chain.automine(false)
  const miner = setInterval(() => chain.rpc('evm_mine'), BLOCK_MS)

  async function open(round: number): Promise<Page> {
    const context = await browser.newContext()
    await subgraph.answerPublicUrl(context)
    await routePublicNode(context, node)
    const wallet = await Wallet.install(context, chain)
    const page = await context.newPage()
    await page.goto(`${site.url}/#/events/${events[round]?.id}`)
    await wallet.connect(page, guests[round])
    // Varied, so as not to fall in step with the blocks or the poll.
    await sleep(3000 + round * 2300)
    return page
  }

  try {
    const page = await open(0)
    node.resetCounts()
    subgraph.requests.length = 0
    for (const end = Date.now() + MINUTES * 60_000; Date.now() < end; await sleep(1000)) {
      await page.keyboard.press('Shift')
    }
    report('An active tab: node calls a minute', node.traffic.calls / MINUTES, '', { atMost: 15 })
    report('An active tab: queries a minute', subgraph.requests.length / MINUTES, '', { atMost: 6 })
    await page.context().close()

    const rsvps = await repeat(RSVPS, async (round) => {
      const page = await open(round)
      return countRsvp(page, node, chain).finally(() => page.context().close())
    })
    const most = Math.max(...rsvps.map(({ calls }) => calls))
    report(`An RSVP with a permit: node calls, most of ${RSVPS}`, most, '', { atMost: 15 })
    report('An RSVP: mined to visible, median', median(rsvps.map(({ lateMs }) => lateMs)), 'ms')
  } finally {
    clearInterval(miner)
    await chain.automine(true)
    await Promise.all([site.stop(), subgraph.close(), node.close()])
  }
}
