import type { Page } from '@playwright/test'
import { expectUsable } from './pages/guest.ts'
import {
  blockOf,
  button,
  expectBlock,
  expectTotals,
  jumpToBlock,
  pastBar,
  playStory,
  scrubber,
  timeline,
} from './pages/history.ts'
import { guestList, openEvent, registration } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

const activity = (page: Page) => page.getByRole('region', { name: 'Activity' })
const guests = (page: Page) => guestList(page).getByRole('listitem')

async function expectPeople(page: Page, groups: Record<string, { address: string }[]>) {
  for (const [name, people] of Object.entries(groups)) {
    const names = page.getByRole('region', { name, exact: true }).locator('[title^="0x"]')
    await expect
      .poll(() => names.evaluateAll((spans) => spans.map((span) => span.getAttribute('title'))))
      .toEqual(people.map(({ address }) => address))
  }
}

/** Returns a reader of every seat count that the page shows from now on. A blank page is null. */
async function recordSeats(page: Page) {
  const seen = await page.evaluateHandle(() => {
    const seen: (string | null)[] = []
    new MutationObserver(() => {
      const shown = (label: string) => document.querySelector(`[aria-label="${label}"]`)
      const seats = /(\d+) of \d+ seats/.exec(shown('Registration')?.textContent ?? '')?.[1]
      const now = seats && shown('Guest list') && shown('Moment') ? seats : null
      if (now !== seen.at(-1)) seen.push(now)
    }).observe(document.body, { childList: true, characterData: true, subtree: true })
    return seen
  })
  return () => seen.jsonValue()
}

test('steps, scrubs, plays and compares an event’s life', async ({ page, chain }) => {
  const { event, ann, bo, cy, at } = await playStory(chain)
  await openEvent(page, event)
  await expectTotals(page, [2, 0, 1])

  await test.step('by button and keyboard', async () => {
    await button(page, 'Previous activity').click()
    await expectBlock(page, at.boPaid)
    for (const [key, block, totals] of [
      ['Home', at.created, [0, 0, 0]],
      ['ArrowRight', at.annJoined, [1, 0, 0]],
      ['PageUp', at.cyQueued, [2, 1, 0]],
      ['ArrowLeft', at.boJoined, [2, 0, 0]],
    ] as const) {
      await scrubber(page).press(key)
      await expectBlock(page, block)
      await expectTotals(page, [...totals])
      await expect(guests(page)).toHaveCount(totals[0])
    }
    await activity(page).getByRole('button', { name: 'gave up their seat' }).click()
    await expectBlock(page, at.annLeft)
    await expect(guestList(page).getByTitle(cy.address)).toBeVisible()
    await page.goBack()
    await expectBlock(page, undefined)
  })

  await test.step('by pointer, with the chart staying under it', async () => {
    await scrubber(page).evaluate((chart) => chart.scrollIntoView({ block: 'center' }))
    const { x, y, width } = (await scrubber(page).boundingBox())!
    await page.mouse.move(x + width * 0.93, y + 50)
    await page.mouse.down()
    await expectBlock(page, at.boPaid)
    await page.mouse.move(x - 40, y + 50, { steps: 6 })
    await expectBlock(page, at.created)
    await expect(guestList(page)).toContainText('Nobody has joined yet')
    await expect.poll(async () => (await scrubber(page).boundingBox())!.y).toBeCloseTo(y, -0.5)
    await page.mouse.move(x + width + 10, y + 50)
    await page.mouse.up()
    await expectBlock(page, undefined)
  })

  await test.step('played to the present', async () => {
    await activity(page).getByRole('button', { name: 'checked in' }).click()
    await button(page, 'Play').click()
    await expectBlock(page, undefined)
    await expect(button(page, 'Play')).toBeVisible()
  })

  await test.step('between two moments', async () => {
    await button(page, 'Compare').click()
    await expectPeople(page, { Joined: [ann, bo, cy], Left: [ann], Came: [bo], Paid: [bo] })
    await button(page, 'Compare with…').click()
    await jumpToBlock(page, at.boCame)
    await expectPeople(page, { Joined: [], Left: [], Came: [], Paid: [bo] })
    await button(page, 'Jump to…').click()
    await jumpToBlock(page, at.boJoined)
    await expectBlock(page, at.boJoined)
    await page.reload()
    await expectPeople(page, { Joined: [cy], Left: [ann], Came: [bo], Paid: [] })
    await expectUsable(page)
  })
})

test('slow answers never blank the page, overtake newer ones or reach the present', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent()
  await chain.guests(event, 4)
  const withSeats = (count: number) => event.block + count
  await openEvent(page, event)
  await expect(guests(page)).toHaveCount(4)
  await expectTotals(page, [4, 0, 0])
  const seen = await recordSeats(page)

  const held = new Map<number | undefined, () => void>()
  const gates = new Map(
    [0, 1].map(withSeats).map((block) => [block, new Promise<void>((go) => held.set(block, go))]),
  )
  subgraph.delay((request) => gates.get(blockOf(request) ?? -1))
  async function release(block: number) {
    const answered = page.waitForResponse((response) => {
      const request = response.request().postDataJSON()
      return request?.operationName === 'Event' && blockOf(request) === block
    })
    held.get(block)!()
    await (await answered).finished()
  }

  await scrubber(page).press('Home')
  await expect(pastBar(page)).toContainText(`Block ${withSeats(0)} · loading…`)
  await expectTotals(page, [0, 0, 0])
  await scrubber(page).press('ArrowRight')
  await expect(pastBar(page)).toContainText(`Block ${withSeats(1)} · loading…`)
  await scrubber(page).press('ArrowRight')
  await expect(guests(page)).toHaveCount(2)
  await release(withSeats(1))
  await scrubber(page).press('ArrowRight')
  await expect(guests(page)).toHaveCount(3)

  await scrubber(page).press('End')
  await expect(guests(page)).toHaveCount(4)
  await release(withSeats(0))
  await chain.guests(event, 1)
  await expect(guests(page)).toHaveCount(5)
  expect(await seen()).toEqual(['4', '2', '3', '4', '5'])

  await test.step('the past stands still while the present moves on', async () => {
    await scrubber(page).press('Home')
    await expect(registration(page)).toContainText('0 of 20')
    await chain.guests(event, 1)
    await expect(activity(page).getByRole('listitem')).toHaveCount(7)
    await expect(registration(page)).toContainText('0 of 20')
    subgraph.delay(() => new Promise(() => {}))
    await button(page, 'Back to the present').click()
    await expect(registration(page)).toContainText('6 of 20')
    await expect(guests(page).nth(4)).toBeVisible()
    expect(await seen()).not.toContain(null)
  })
})

test('on a pruned index the chart, activity and comparison still work', async ({
  page,
  chain,
  subgraph,
}) => {
  const { event, ann, cy, at } = await playStory(chain)
  subgraph.prune(await chain.blockNumber())
  await openEvent(page, event)
  await expect(activity(page).getByRole('listitem')).toHaveCount(9)
  await expect(guests(page)).toHaveCount(2)
  const seen = await recordSeats(page)

  await activity(page).getByRole('button', { name: 'joined the waitlist' }).click()
  await expect(page.getByText(`Block ${at.cyQueued} has been pruned`)).toBeVisible()
  await expect(timeline(page)).toContainText('pruned')
  await expectTotals(page, [2, 1, 0])
  await button(page, 'Compare').click()
  await button(page, 'Next activity').click()
  await expectBlock(page, at.annLeft)
  await expectPeople(page, { Joined: [cy], Left: [ann] })
  expect(await seen()).toEqual(['2'])

  await page.reload()
  await expectPeople(page, { Joined: [cy], Left: [ann] })
  await expectTotals(page, [2, 0, 0])
})

test('a crowd’s timeline is sampled, and still steps and counts exactly', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ capacity: 1000 })
  const [first] = await chain.guests(event, 2)
  const crowd = await chain.crowd(event, 450)
  await chain.mine(60)
  await chain.checkIn(event, [first!, crowd[0]!])
  const checkedIn = await chain.blockNumber()
  await openEvent(page, event)
  await expectTotals(page, [452, 0, 2])
  const pages = subgraph.requests.filter(({ operationName }) => operationName === 'EventActivity')
  expect(pages.reduce((rows, { variables }) => rows + Number(variables?.first), 0)).toBeLessThan(
    452,
  )

  await scrubber(page).press('Home')
  await expectBlock(page, event.block)
  for (const _ of [1, 2, 3]) await page.keyboard.press('ArrowRight')
  await expectBlock(page, event.block + 3)
  await expectTotals(page, [152, 0, 0])
  await expect(registration(page)).toContainText('152 of 1,000 seats taken')

  await page.goto(`/#/events/${event.id}?block=${checkedIn - 9}&compare=${checkedIn}`)
  await expectTotals(page, [452, 0, 0])
  await expectPeople(page, { Came: [first!, { address: crowd[0]! }], Joined: [] })
})
