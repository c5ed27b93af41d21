import type { Browser } from '@playwright/test'
import type { Chain } from '../../e2e/support/chain.ts'
import { createFormEvent, type FormEvent, joinAs } from '../../e2e/support/forms.ts'
import { Wallet } from '../../e2e/support/wallet.ts'
import { median, repeat, report } from '../report.ts'
import { FIRST_GUEST, shownAt } from './watch.ts'

const GUESTS = 1000
const AT_ONCE = 20

/** On a new device, from pressing "Show names" until the list has them. It shows none before all are open. */
async function timeOpening(
  browser: Browser,
  siteUrl: string,
  chain: Chain,
  event: FormEvent,
): Promise<{ ms: number; longestTask: number }> {
  const context = await browser.newContext()
  const wallet = await Wallet.install(context, chain)
  const page = await context.newPage()
  await page.goto(`${siteUrl}/#/events/${event.id}/manage`)
  await wallet.connect(page, event.host)
  await shownAt(page, FIRST_GUEST)
  const watch = await page
    .getByRole('button', { name: 'Show names' })
    .evaluateHandle((button: HTMLElement) => {
      const watch = { from: performance.now(), longestTask: 0 }
      new PerformanceObserver((tasks) => {
        for (const { duration } of tasks.getEntries())
          watch.longestTask = Math.max(watch.longestTask, duration)
      }).observe({ type: 'longtask' })
      button.click()
      return watch
    })
  const until = await shownAt(page, FIRST_GUEST, 'Demo Heron')
  const { from, longestTask } = await watch.jsonValue()
  await context.close()
  return { ms: until - from, longestTask }
}

export async function benchNames(
  browser: Browser,
  siteUrl: string,
  chain: Chain,
  runs: number,
): Promise<void> {
  const event = await createFormEvent(chain, { capacity: GUESTS })
  for (let joined = 0; joined < GUESTS; joined += AT_ONCE) {
    const names = Array.from({ length: AT_ONCE }, (_, at) => `Demo Heron ${joined + at}`)
    await Promise.all(names.map((name) => joinAs(chain, event, { name })))
  }
  const samples = await repeat(runs, () => timeOpening(browser, siteUrl, chain, event))
  report('Opening 1,000 names', median(samples.map(({ ms }) => ms)), 'ms', { atMost: 2000 })
  report(
    'The longest task meanwhile, if over 50 ms',
    median(samples.map(({ longestTask }) => longestTask)),
    'ms',
    { atMost: 200 },
  )
}
