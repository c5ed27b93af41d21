import type { Locator, Page } from '@playwright/test'
import { type Chain, DAY, expect, HOUR } from '../support/index.ts'
import { type GraphRequest, rootFields } from '../support/query-blocks.ts'

export const pastBar = (page: Page): Locator => page.getByRole('region', { name: 'Time travel' })

export const timeline = (page: Page): Locator => page.getByRole('region', { name: 'Timeline' })

export const scrubber = (page: Page): Locator => page.getByRole('slider', { name: 'Moment' })

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true })

export const title = (page: Page): Locator => page.getByRole('heading', { level: 1 })

/** The URL and the bar agree on the block. Undefined is the present. */
export async function expectBlock(page: Page, block: number | undefined): Promise<void> {
  if (block === undefined) {
    await expect(page).not.toHaveURL(/[?&]block=/)
    return expect(pastBar(page)).toBeHidden()
  }
  await expect(page).toHaveURL(new RegExp(`[?&]block=${block}(&|$)`))
  await expect(pastBar(page)).toContainText(`Block ${block} · read-only`)
}

export async function expectTotals(page: Page, totals: number[]): Promise<void> {
  const [seats, waiting, checkedIn] = totals
  await expect(scrubber(page)).toHaveAttribute(
    'aria-valuetext',
    new RegExp(`Seats taken: ${seats}\\. Waitlist: ${waiting}\\. Checked in: ${checkedIn}$`),
  )
}

export async function jumpToBlock(page: Page, block: number | string): Promise<void> {
  await page.getByLabel('Block number').fill(String(block))
  await page.keyboard.press('Enter')
}

/** The past block that a request asks about, if any. */
export const blockOf = (request: GraphRequest): number | undefined =>
  rootFields(request)[0]?.block.number

/** An event's whole life, with an idle block after each thing that happens. */
export async function playStory(chain: Chain, host?: Awaited<ReturnType<Chain['account']>>) {
  const [ann, bo, cy] = await chain.accounts(3)
  const event = await chain.createEvent({ host, capacity: 2 })
  const next = async (happen: () => Promise<unknown>) => {
    await chain.skip(HOUR)
    await happen()
    return chain.blockNumber()
  }
  const at = {
    created: event.block,
    annJoined: await next(() => chain.rsvp(event, ann)),
    boJoined: await next(() => chain.rsvp(event, bo)),
    cyQueued: await next(() => chain.joinWaitlist(event, cy)),
    annLeft: await next(() => chain.write(ann!, 'cancelRsvp', [event.id])),
    boCame: await chain.skipTo(event.start).then(() => next(() => chain.checkIn(event, [bo!]))),
    settled: await chain.settle(event).then(() => chain.blockNumber()),
    boPaid: await next(() => chain.write(event.host, 'payOut', [event.id, [bo!.address]])),
  }
  await chain.skip(DAY)
  return { event, ann: ann!, bo: bo!, cy: cy!, at }
}
