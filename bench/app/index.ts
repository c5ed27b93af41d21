import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { builtAppFiles, compressed } from '../../cli/local/app-server.ts'
import { startTurnout } from '../../cli/test/turnout.ts'
import { Chain } from '../../e2e/support/chain.ts'
import { Site } from '../../e2e/support/site.ts'
import { launchOptions } from '../../scripts/lib/browser.ts'
import { ensureBrowser } from '../../scripts/lib/install-browser.ts'
import { fromRoot } from '../../scripts/lib/root.ts'
import type { SiteConfig } from '../../src/domain/config.ts'
import type { BenchOptions } from '../options.ts'
import { start } from '../process.ts'
import { median, repeat, report, timed } from '../report.ts'
import { benchGas } from './gas.ts'
import { benchLighthouse } from './lighthouse.ts'
import { benchLiveness } from './liveness.ts'
import { benchListSize, benchPageLoad } from './loading.ts'
import { benchNames } from './names.ts'
import { benchRequests } from './requests.ts'
import { benchSlowPhone } from './slow-phone.ts'

async function timeStart(dataDir: string): Promise<number> {
  const args = ['start', '--', '--data-dir', dataDir, '--port', '0']
  const running = start('npm', args, { cwd: fromRoot('.') })
  const ms = await timed(() => running.until(() => /^Turnout is ready/m.test(running.output())))
  await running.stop()
  return ms
}

/** Measures the built app on the local stack, with its demo events. */
export async function benchApp(options: BenchOptions): Promise<void> {
  const { scratch, peers, runs, guests } = options
  const isWhole = options.only !== 'phone'
  await ensureBrowser()
  console.log('\nThe app')
  const dataDir = join(scratch, 'stack')
  if (isWhole) {
    const [, ...restarts] = await repeat(runs + 1, () => timeStart(dataDir))
    report('A second npm start, until ready', median(restarts) / 1000, 's', { atMost: 3 })
  }

  const { addresses, stop } = await startTurnout(dataDir)
  const config: SiteConfig = await (await fetch(`${addresses.appUrl}/config.json`)).json()
  const chain = new Chain({ ...addresses, dollar: config.tokens[0]?.address ?? '0x' })
  // As a visitor gets it: compressed, and without the demo toolbar.
  const site = new Site({ ...config, demo: undefined }, compressed(builtAppFiles()))
  await site.resume()
  const browser = await chromium.launch(launchOptions())
  try {
    await benchListSize(browser, site.url)
    await benchSlowPhone(browser, site.config, chain, options)
    if (!isWhole) return
    await benchLiveness(browser, site.url, chain)
    await benchRequests(browser, config, chain)
    const small = await chain.createEvent({ capacity: guests * 2 })
    await chain.crowd(small, 10)
    if (peers)
      await benchLighthouse({ list: site.url, event: `${site.url}/#/events/${small.id}` }, runs)
    await benchNames(browser, site.url, chain, runs)
    const large = await chain.createEvent({ capacity: guests * 2 })
    await chain.crowd(large, guests)
    await benchPageLoad(browser, site.url, small, large)
    await benchGas(chain, small, large)
  } finally {
    await browser.close()
    await site.stop()
    await stop()
  }
}
