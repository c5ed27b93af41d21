import type { Browser } from '@playwright/test'
import type { TestEvent } from '../../e2e/support/chain.ts'
import { watchScriptSize } from '../../e2e/support/script-size.ts'
import { median, repeat, report } from '../report.ts'
import { FIRST_GUEST, SEATS, shownAt } from './watch.ts'

const LOADS = 9

export async function benchListSize(browser: Browser, siteUrl: string): Promise<void> {
  const page = await browser.newPage()
  const scriptSize = watchScriptSize(page)
  await page.goto(siteUrl)
  await shownAt(page, '[aria-label="Events"] li')
  const bytes = await scriptSize()
  await page.close()
  report('JavaScript to show the list, gzipped', bytes / 1000, 'kB', { atMost: 170 })
}

/** From navigation, with an empty cache, until the terms and the first guests show. */
async function timeLoad(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage()
  await page.goto(url, { waitUntil: 'commit' })
  const ms = await shownAt(page, FIRST_GUEST)
  await page.close()
  return ms
}

/** Answers the event's own query and no other, and counts how often it was asked. */
async function queriesBeforeContent(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage()
  let answered = 0
  await page.route('**/subgraphs/**', (route) => {
    if (route.request().postDataJSON()?.operationName !== 'Event') return
    answered++
    return route.continue()
  })
  await page.goto(url)
  await shownAt(page, SEATS, 'seats taken')
  await page.close()
  return answered
}

export async function benchPageLoad(
  browser: Browser,
  siteUrl: string,
  small: TestEvent,
  large: TestEvent,
): Promise<void> {
  const urlOf = ({ id }: TestEvent): string => `${siteUrl}/#/events/${id}`
  const pairs = await repeat(LOADS, async () => ({
    few: await timeLoad(browser, urlOf(small)),
    many: await timeLoad(browser, urlOf(large)),
  }))
  const few = median(pairs.map((pair) => pair.few))
  const many = median(pairs.map((pair) => pair.many))
  report('Event page, 10 guests', few, 'ms')
  report('Event page, the large event', many, 'ms')
  report('Large over small', many / few, '×', { atMost: 1.5 })
  const queries = await queriesBeforeContent(browser, urlOf(large))
  report('Queries before first content', queries, '', { atMost: 1 })
}
