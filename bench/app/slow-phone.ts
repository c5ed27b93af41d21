import { cpSync, mkdirSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import type { Browser } from '@playwright/test'
import sirv from 'sirv'
import { writeJson } from '../../cli/files.ts'
import { compressed } from '../../cli/local/app-server.ts'
import { closeServer, listen } from '../../cli/ports.ts'
import { SNAPSHOT_PATH } from '../../cli/snapshot/path.ts'
import { runTurnout } from '../../cli/test/turnout.ts'
import { type Chain, HOUR } from '../../e2e/support/chain.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import { formatMoney } from '../../src/domain/money.ts'
import type { BenchOptions } from '../options.ts'
import { median, repeat, report, type Target } from '../report.ts'
import { baselineApp } from './baseline.ts'

/** Lighthouse's slow 4G and its processor, really applied where Lighthouse only estimates them. */
export const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
}
export const CPU_SLOWDOWN = 4

/** Milliseconds from navigation until the texts could be read, and until RSVP had opened its dialog. */
interface Waits {
  read: number
  pressed?: number
}

/** Runs in the page from its first moment, as a visitor who presses RSVP whenever it shows. */
function visit({ texts, presses }: { texts: string[]; presses: boolean }): void {
  const waits: Partial<Waits> = {}
  const timer = setInterval(() => {
    // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts
    const shown = waits.read ? '' : (document.body?.innerText ?? '')
    const hasPainted = performance.getEntriesByName('first-contentful-paint').length > 0
    if (hasPainted && texts.every((text) => shown.includes(text))) waits.read ??= performance.now()
    if (document.querySelector('dialog[open]')) waits.pressed = performance.now()
    if (presses ? waits.pressed : waits.read) {
      clearInterval(timer)
      Object.assign(window, { waits })
    } else if (waits.read) {
      const buttons = [...document.querySelectorAll('button')]
      buttons.find(({ textContent }) => textContent === 'RSVP')?.click()
    }
  }, 25)
}

async function timeVisit(
  browser: Browser,
  url: string,
  texts: string[],
  presses: boolean,
): Promise<Waits> {
  const page = await browser.newPage({ viewport: { width: 412, height: 823 }, locale: 'en-US' })
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', NETWORK)
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN })
  // tsx wraps the functions that go to the page in this helper.
  await page.addInitScript('globalThis.__name = (named) => named')
  await page.addInitScript(visit, { texts, presses })
  await page.goto(url, { waitUntil: 'commit' })
  const found = await page.waitForFunction(() => Reflect.get(window, 'waits'), null, {
    polling: 200,
    timeout: 120_000,
  })
  const waits = (await found.jsonValue()) as Waits
  await page.close()
  return waits
}

async function publish(folder: string, config: SiteConfig): Promise<void> {
  mkdirSync(folder, { recursive: true })
  writeJson(join(folder, 'config.json'), config)
  const { code, output } = await runTurnout(['publish', folder])
  if (code !== 0) throw new Error(output)
}

/** What a visitor with an empty cache waits for, beside release 0.1.0 in the same run. */
export async function benchSlowPhone(
  browser: Browser,
  config: SiteConfig,
  chain: Chain,
  { scratch, runs }: BenchOptions,
): Promise<void> {
  const [place, timeZone] = ['The town hall', 'Europe/Berlin']
  // Soon, so that it is on the list's first page.
  const start = (await chain.now()) + 2 * HOUR
  const event = await chain.createEvent({ location: place, timeZone, start })
  await chain.crowd(event, 10)
  const sites = join(scratch, 'sites')
  const server = createServer(compressed(sirv(sites, { dev: true })))
  const origin = await listen(server)
  const at = (name: string): SiteConfig => ({ ...config, site: { url: `${origin}/${name}/` } })
  cpSync(await baselineApp(scratch), join(sites, 'baseline'), { recursive: true })
  writeJson(join(sites, 'baseline/config.json'), config)
  await publish(join(sites, 'service'), at('service'))
  const browserIndex = { snapshot: SNAPSHOT_PATH }
  await publish(join(sites, 'browser'), { ...at('browser'), subgraphUrls: [], browserIndex })

  const weekday = new Date(start * 1000).toLocaleString('en-US', { weekday: 'long', timeZone })
  const facts = [
    place,
    `${formatMoney(event.deposit, config.chain.nativeCurrency)} deposit`,
    weekday,
  ]
  const link = (path: string): Promise<Waits> => timeVisit(browser, origin + path, facts, true)
  const list = (path: string): Promise<Waits> =>
    timeVisit(browser, origin + path, [event.name], false)
  const rounds = await repeat(runs, async () => ({
    oldLink: await link(`/baseline/#/events/${event.id}`),
    link: await link(`/service/e/${event.id}/`),
    linkWithoutService: await link(`/browser/e/${event.id}/`),
    route: await link(`/service/#/events/${event.id}`),
    oldList: await list('/baseline/'),
    list: await list('/service/'),
  }))
  await closeServer(server)

  type Page = keyof (typeof rounds)[number]
  const seconds = (page: Page, wait: keyof Waits): number =>
    median(rounds.map((round) => round[page][wait] as number)) / 1000
  function compare(what: string, page: Page, wait: keyof Waits, target?: Target): void {
    const before = seconds(page === 'list' ? 'oldList' : 'oldLink', wait)
    report(`Slow phone, ${what}`, seconds(page, wait), 's')
    report(
      `  over 0.1.0, which takes ${before.toFixed(2)} s`,
      seconds(page, wait) / before,
      '×',
      target,
    )
  }
  compare('a shared link until its facts show', 'link', 'read', { atMost: 0.4 })
  compare('the list until its events show', 'list', 'read', { atMost: 0.6 })
  compare('a shared link until RSVP opens', 'link', 'pressed', { atMost: 1 })
  compare('the same with no subgraph service', 'linkWithoutService', 'pressed', { atMost: 1 })
  compare('an unpublished link until RSVP opens', 'route', 'pressed')
}
