import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, Page } from '@playwright/test'
import { encodeFunctionData } from 'viem'
import type { Chain, TestEvent } from '../../e2e/support/chain.ts'
import { turnoutAbi } from '../../src/generated/abi.ts'
import { median, quantile, repeat, report } from '../report.ts'
import { SEATS, shownAt } from './watch.ts'

const GUESTS = 41
const CAPACITY = 100
/** A person's pace, varied so as not to fall in step with a poll. */
const pause = (round: number): Promise<void> => sleep(250 + ((round * 37) % 120))

const seatsShownAt = (page: Page, seats: number): Promise<number> =>
  shownAt(page, SEATS, `${seats} of ${CAPACITY} seats`)

/** From asking for the block, with someone else's RSVP in it, until the page counts that guest. */
async function timeArrivals(page: Page, chain: Chain, event: TestEvent): Promise<number[]> {
  const origin = await page.evaluate(() => performance.timeOrigin)
  const data = encodeFunctionData({ abi: turnoutAbi, functionName: 'rsvp', args: [event.id] })
  await chain.automine(false)
  const times = await repeat(GUESTS, async (round) => {
    await chain.submit(await chain.account(), { to: chain.contract, data, value: event.deposit })
    const shown = seatsShownAt(page, round + 1)
    await pause(round)
    const minedAt = Date.now()
    await chain.rpc('evm_mine')
    return origin + (await shown) - minedAt
  })
  await chain.automine(true)
  return times
}

/** From the key going down until the page shows that moment. No moment is visited twice. */
async function timeSteps(page: Page): Promise<number[]> {
  const lastKey = await page.evaluateHandle(() => {
    const last = { at: 0 }
    addEventListener('keydown', ({ timeStamp }) => Object.assign(last, { at: timeStamp }), true)
    return last
  })
  await page.getByRole('slider', { name: 'Moment' }).press('Home')
  await seatsShownAt(page, 0)
  return repeat(GUESTS - 1, async (round) => {
    const shown = seatsShownAt(page, round + 1)
    await pause(round)
    await page.keyboard.press('ArrowRight')
    return (await shown) - (await lastKey.jsonValue()).at
  })
}

export async function benchLiveness(
  browser: Browser,
  siteUrl: string,
  chain: Chain,
): Promise<void> {
  const event = await chain.createEvent({ capacity: CAPACITY })
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  await page.goto(`${siteUrl}/#/events/${event.id}`)
  await seatsShownAt(page, 0)
  const arrivals = await timeArrivals(page, chain, event)
  report('Mined to visible, median', median(arrivals), 'ms', { atMost: 250 })
  await page.mouse.wheel(0, 600)
  report('One step along the timeline, p95', quantile(await timeSteps(page), 0.95), 'ms', {
    atMost: 100,
  })
  await page.close()
}
