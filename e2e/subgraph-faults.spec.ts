import type { Page } from '@playwright/test'
import {
  going,
  guestList,
  openEvent,
  registration,
  rsvpButton,
  startRsvp,
  tray,
} from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

const NOTICES = {
  behind: 'Lists are running behind',
  failed: 'The event index has stopped with an error',
  unreachable: 'The event index cannot be reached',
}

async function expectNotice(page: Page, shown?: keyof typeof NOTICES) {
  if (shown) await expect(page.getByText(NOTICES[shown])).toBeVisible()
  for (const [kind, text] of Object.entries(NOTICES)) {
    if (kind !== shown) await expect(page.getByText(text)).toBeHidden()
  }
}

test('behind, failed and unreachable each have a notice that clears by itself', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent()
  await openEvent(page, event)
  await expectNotice(page)
  const faults = {
    behind: async () => {
      await subgraph.freeze()
      await chain.mine()
    },
    failed: () => subgraph.fail(),
    unreachable: async () => subgraph.down(),
  }
  for (const [kind, inject] of Object.entries(faults)) {
    await inject()
    await expectNotice(page, kind as keyof typeof NOTICES)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
    subgraph.restore()
    await expectNotice(page)
  }
})

test('30 seconds behind, a new event has its page and an RSVP is not offered twice', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  await subgraph.freeze()
  const event = await chain.createEvent()
  await page.clock.install()
  await openEvent(page, event, wallet)
  await startRsvp(page)
  await expect(tray(page)).toContainText('Mined: doneIndexed: not yet')

  await page.clock.fastForward(30_000)
  await page.reload()
  await expect(going(page)).toBeVisible()
  await expect(registration(page)).toContainText('1 of 20 seats taken')
  await expect(tray(page)).toContainText('Lists will show it shortly')
  await expect(rsvpButton(page)).toHaveCount(0)

  subgraph.restore()
  await expect(tray(page)).toContainText('Indexed: done')
  await expect(guestList(page).getByRole('listitem')).toHaveCount(1)
})

test('fails over to the next endpoint, but never to an older answer', async ({
  page,
  chain,
  site,
  subgraph,
  newSubgraphProxy,
}) => {
  const spare = await newSubgraphProxy()
  site.configure({ subgraphUrls: [subgraph.url, spare.url] })
  const event = await chain.createEvent()
  await chain.rsvp(event)
  await spare.freeze()
  await chain.rsvp(event)
  const seen = await chain.blockNumber()
  await openEvent(page, event)
  const guests = guestList(page).getByRole('listitem')
  await expect(guests).toHaveCount(2)

  spare.requests.length = 0
  subgraph.down()
  await expectNotice(page, 'behind')
  await expect(guests).toHaveCount(2)
  const present = spare.requests.map(({ variables }) => variables?.block)
  expect(present).toContainEqual({ number_gte: seen })
  expect(present).not.toContainEqual({ number_gte: 0 })

  spare.restore()
  await chain.rsvp(event)
  await expect(guests).toHaveCount(3)
  await expectNotice(page)
})

test('with no subgraph, a guest can join, leave, be checked in and collect', async ({
  page,
  chain,
  wallet,
  subgraph,
  newDevice,
}) => {
  const [event, calledOff] = [await chain.createEvent(), await chain.createEvent()]
  await chain.rsvp(calledOff, wallet.account)
  await chain.cancelEvent(calledOff)
  const [balance, block] = [await chain.balance(wallet), await chain.blockNumber()]
  const gain = async () =>
    (await chain.balance(wallet)) - balance + (await chain.gasSpent(wallet, block))
  subgraph.down()

  await openEvent(page, event, wallet)
  await expectNotice(page, 'unreachable')
  await expect(registration(page)).toContainText('0.01 ETH')
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  await page.getByRole('button', { name: 'Cancel RSVP' }).click()
  await page.getByRole('button', { name: 'Give up seat' }).click()
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  expect(await gain()).toBe(-event.deposit)

  const desk = await newDevice()
  await desk.page.goto(`${page.url()}/manage`)
  await desk.wallet.connect(desk.page, event.host)
  await desk.page.getByRole('button', { name: `Check in ${wallet.address.slice(0, 6)}` }).click()
  await desk.page.getByRole('button', { name: 'Check in anyway' }).click()
  await expect.poll(gain).toBe(0n)

  await openEvent(page, calledOff)
  await registration(page)
    .getByRole('button', { name: /Collect/ })
    .click()
  await expect.poll(gain).toBe(calledOff.deposit)
})

test('an idle tab asks a public endpoint under 150 times an hour, and a hidden one never', async ({
  page,
  chain,
  site,
  subgraph,
}) => {
  await subgraph.answerPublicUrl(page.context())
  site.configure({ subgraphUrls: [subgraph.publicUrl] })
  const event = await chain.createEvent()
  let open = 0
  page.on('request', () => open++)
  page.on('requestfinished', () => open--)
  page.on('requestfailed', () => open--)
  const quiet = async () => {
    do await page.evaluate(() => fetch('./robots.txt').then((response) => response.text()))
    while (open > 0)
  }
  /** In steps shorter than any wait between polls, with others joining all the while. */
  const idle = async (minutes: number) => {
    for (let step = 0; step < minutes * 2; step++) {
      if (step % 20 === 10) await chain.rsvp(event)
      await page.clock.fastForward(30_000)
      await quiet()
    }
  }
  await page.clock.install()
  await openEvent(page, event)

  subgraph.requests.length = 0
  await idle(60)
  expect(subgraph.requests.length).toBeGreaterThan(30)
  expect(subgraph.requests.length).toBeLessThan(150)
  await expect(registration(page)).toContainText('6 of 20 seats taken')

  const setHidden = (hidden: boolean) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true })
      document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))
    }, hidden)
  await setHidden(true)
  await quiet()
  subgraph.requests.length = 0
  await idle(10)
  expect(subgraph.requests).toEqual([])

  await setHidden(false)
  await expect(registration(page)).toContainText('7 of 20 seats taken')
})
