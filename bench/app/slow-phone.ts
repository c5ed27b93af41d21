import type { Browser } from '@playwright/test'
import type { TestEvent } from '../../e2e/support/chain.ts'
import { median, repeat, report } from '../report.ts'
import { SEATS, shownAt } from './watch.ts'

/** Lighthouse's slow 4G and its processor, really applied where Lighthouse only estimates them. */
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
}
const CPU_SLOWDOWN = 4

type Sight = [selector: string, text?: string]

async function timeSights(browser: Browser, url: string, sights: Sight[]): Promise<number[]> {
  const page = await browser.newPage({ viewport: { width: 412, height: 823 } })
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', NETWORK)
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })
  await page.goto(url, { waitUntil: 'commit' })
  const times: number[] = []
  for (const sight of sights) times.push(await shownAt(page, ...sight))
  await page.close()
  return times
}

/** Lighthouse's largest paint is a heading or a cover. These are what a visitor waits for. */
export async function benchSlowPhone(
  browser: Browser,
  siteUrl: string,
  event: TestEvent,
  runs: number,
): Promise<void> {
  const pages: [url: string, sights: Record<string, Sight>][] = [
    [siteUrl, { 'the list’s events': ['[aria-label="Events"] li'] }],
    [
      `${siteUrl}/#/events/${event.id}`,
      { 'an event’s title': ['#root', event.name], 'its terms': [SEATS, 'seats taken'] },
    ],
  ]
  for (const [url, sights] of pages) {
    const loads = await repeat(runs, () => timeSights(browser, url, Object.values(sights)))
    for (const [at, name] of Object.keys(sights).entries()) {
      const ms = median(loads.map((times) => times[at] as number))
      report(`Slow phone, until ${name}`, ms / 1000, 's')
    }
  }
}
