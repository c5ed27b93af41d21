// The contract is millions of blocks old, behind a node with every fault and The Graph's gateway.
import type { Page } from '@playwright/test'
import { Door, nameOf, ticketText } from './pages/door.ts'
import { watchGain } from './pages/guest.ts'
import { button, createdId, field, guestRow, payouts } from './pages/manage.ts'
import {
  expectNeverSaid,
  going,
  guestList,
  openEvent,
  registration,
  startRsvp,
  tray,
} from './pages/rsvp.ts'
import { DAY, expect, onGraphNode, type TestEvent, test } from './support/index.ts'

test.use({ publicNetwork: true })
test.skip(onGraphNode, 'Graph Node cannot follow a chain that skips blocks.')

const A_MONTH_OF_BLOCKS = 1_300_000
const FALSE_ALARM = /reorganised|replaced|dropped|not seen|did not work|could not|failed/

/** A public site polls seldom. This spares the test the wait. */
async function pollNow(page: Page) {
  await page.evaluate(() => dispatchEvent(new Event('online')))
}

test('a host creates, guests join and leave, the door sends, and the host settles', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const phone = await newDevice()
  const guest = await chain.account({ dollars: 5_000_000n })
  const noFalseAlarms = await Promise.all(
    [page, phone.page].map((one) => expectNeverSaid(one, FALSE_ALARM)),
  )

  await page.goto('/#/new')
  await wallet.connect(page)
  await field(page, 'Event name').fill('Night market')
  await field(page, 'Currency').selectOption(chain.dollar.toLowerCase())
  await field(page, 'Deposit').fill('5')
  await button(page, 'Create event').click()
  const id = await createdId(page)
  const terms = await chain.read<TestEvent>('getEvent', [id])
  const event = { ...terms, id, name: 'Night market', host: wallet.account, token: chain.dollar }

  await phone.page.goto(page.url().replace('/manage', ''))
  await phone.wallet.connect(phone.page, guest)
  await startRsvp(phone.page)
  await expect(going(phone.page)).toBeVisible()
  await button(phone.page, 'Cancel RSVP').click()
  await button(phone.page, 'Give up seat').click()
  // With no permit, the approval and the RSVP may each meet another backend.
  phone.wallet.signsTypedData = false
  await startRsvp(phone.page)
  await expect(going(phone.page)).toBeVisible()
  await expect(guestList(phone.page).getByRole('listitem')).toHaveCount(1)
  const absentee = await chain.rsvp(event)

  await chain.skipTo(event.start)
  await page.goto(`/#/events/${id}/door`)
  await page.reload()
  const door = new Door(page)
  await expect(page.getByText('0 of 2 in')).toBeVisible()
  await door.enter(await ticketText(chain, event, guest))
  await door.expectResult('Welcome', guest)
  await door.send()

  await chain.skipTo(event.end + DAY)
  await page.goto(`/#/events/${id}/manage`)
  await pollNow(page)
  await button(page, 'Review and settle').click()
  await button(page, 'Settle and pay out').click()
  await expect(payouts(page)).toContainText('Everyone has been paid')
  const balances = [guest, absentee].map((who) => chain.balance(who, chain.dollar))
  expect(await Promise.all(balances)).toEqual([10_000_000n, 0n])
  for (const check of noFalseAlarms) await check()
})

test('with the index behind, the door has its list and the logs since; a late multisig is found', async ({
  page,
  chain,
  wallet,
  subgraph,
  publicNode,
  newDevice,
  baseURL,
}) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 40 * DAY })
  await chain.rsvp(event)
  await publicNode.catchUp()
  const owner = await newDevice({ baseURL })
  owner.wallet.multisig = true
  await openEvent(owner.page, event, owner.wallet)
  await startRsvp(owner.page)
  await expect(tray(owner.page)).toContainText('Signed: done')
  await chain.passBlocks(600)
  await owner.wallet.executeQueued()
  await expect(going(owner.page)).toBeVisible()
  await expect(tray(owner.page)).toContainText('Mined: done')

  await chain.passBlocks(A_MONTH_OF_BLOCKS)
  await subgraph.freeze()
  const late = await chain.rsvp(event)
  await publicNode.catchUp()
  const door = await Door.open({ page, wallet }, event)
  await expect(door.rows).toHaveCount(3)
  await expect(door.rows.filter({ hasText: nameOf(late) })).toHaveCount(1)
})

test('with no index a month on, a device goes by what it has seen, and a new one admits what it cannot know', async ({
  page,
  chain,
  wallet,
  subgraph,
  publicNode,
  newDevice,
  baseURL,
}) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 40 * DAY })
  const [other] = [await chain.rsvp(event), await chain.rsvp(event, wallet.account)]
  const money = (one: Page) => one.getByRole('region', { name: 'Money' })
  await publicNode.catchUp()
  await openEvent(page, event, wallet)
  await expect(guestList(page).getByRole('listitem')).toHaveCount(2)

  await chain.passBlocks(A_MONTH_OF_BLOCKS)
  const fresh = await chain.createEvent()
  const recent = await chain.rsvp(event)
  await publicNode.catchUp()
  subgraph.down()
  await page.reload()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
  await expect(guestList(page).getByRole('listitem')).toHaveCount(3)
  await page.goto(`/#/accounts/${wallet.address}`)
  await expect(money(page)).toContainText(
    'Ready to collectUnknownHeld as depositsAt least 0.01 ETH',
  )
  await expect(money(page)).toContainText(event.name)

  const stranger = await newDevice({ baseURL })
  await openEvent(stranger.page, fresh)
  await stranger.page.goto(`/#/accounts/${other.address}`)
  await expect(money(stranger.page)).toContainText('Held as depositsUnknown')
  await stranger.page.goto(`/#/events/${event.id}/manage`)
  await expect(stranger.page.getByText('2 guests cannot be listed right now')).toBeVisible()
  await expect(guestRow(stranger.page, recent)).toBeVisible()
  // The contract stores when the text was logged, so it is found however far back that is.
  await expect(stranger.page.getByRole('heading', { level: 1 })).toContainText(event.name)

  // The money still moves, and the card leaves though no index will ever show it.
  const gain = await watchGain(chain, wallet)
  await page.goto(`/#/events/${event.id}`)
  await button(page, 'Cancel RSVP').click()
  await button(page, 'Give up seat').click()
  await expect(tray(page)).toContainText('You have left')
  await expect(registration(page)).toContainText('2 of 20 seats taken')
  await expect(tray(page).getByRole('listitem')).toHaveCount(0)
  expect(await gain()).toBe(event.deposit)
})

test('with no index and no logs, an event’s text is as last seen, or said to be unknown', async ({
  page,
  chain,
  subgraph,
  publicNode,
  newDevice,
  baseURL,
}) => {
  const event = await chain.createEvent()
  await publicNode.catchUp()
  await openEvent(page, event)
  await expect(guestList(page)).toContainText('Nobody has joined yet.')

  subgraph.down()
  const error = { code: -32601, message: 'the method eth_getLogs does not exist' }
  publicNode.inject('eth_getLogs', { error }, Number.POSITIVE_INFINITY)
  await page.reload()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
  await expect(page.getByText('as this device last saw them')).toBeVisible()

  const stranger = (await newDevice({ baseURL })).page
  await stranger.goto(`/#/events/${event.id}`)
  await expect(stranger.getByRole('heading', { level: 1 })).toHaveText(
    `Event ${event.id.slice(0, 8)}…`,
  )
  await expect(registration(stranger)).toContainText('0 of 20 seats taken')
})
