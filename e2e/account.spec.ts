import type { Page } from '@playwright/test'
import { getAddress, namehash, parseEther } from 'viem'
import { deployFixture, expectUsable, watchGain } from './pages/guest.ts'
import { guestList, openEvent, registration } from './pages/rsvp.ts'
import type { EventOptions } from './support/chain.ts'
import { DAY, expect, test } from './support/index.ts'

const money = (page: Page) => page.getByRole('region', { name: 'Money' })
const cards = (page: Page) => page.getByRole('article')

test('lists events and money, and collects all that is owed at once', async ({
  page,
  chain,
  wallet,
}) => {
  const joined = async (options: EventOptions) => {
    const event = await chain.createEvent(options)
    await chain.rsvp(event, wallet.account)
    return event
  }
  const attended = await joined({ name: 'Attended' })
  const missed = await joined({ name: 'Missed', start: attended.start + 60 })
  const cancelled = await joined({
    name: 'Called off',
    token: chain.dollar,
    start: attended.start + 120,
  })
  const full = await chain.createEvent({
    name: 'Too full',
    capacity: 1,
    start: attended.start + 180,
  })
  await joined({ name: 'Next week', start: attended.start + 7 * DAY })
  await chain.createEvent({ name: 'My own', host: wallet.account })
  await chain.crowd(full, 1)
  await chain.joinWaitlist(full, wallet.account)
  await chain.crowd(attended, 2)
  const beforehand = await chain.blockNumber()
  await chain.checkIn(attended, [wallet])
  await chain.checkIn(missed, await chain.crowd(missed, 1))
  await chain.cancelEvent(cancelled)
  await chain.settle(attended)
  await chain.settle(missed)
  const gain = await watchGain(chain, wallet)

  await page.goto(`/#/accounts/${getAddress(wallet.address)}`)
  await expect(money(page)).toContainText('Ready to collect0.03 ETH5 DUSDHeld as deposits0.01 ETH')
  await expect(page.getByRole('button', { name: 'Collect all' })).toHaveCount(0)
  await expect(page.getByText('Show-up rate').locator('..')).toContainText('50%1 of 2 events')
  await expect(cards(page)).toHaveText([/Next week.*Going/])
  await page.getByRole('radio', { name: 'Hosted' }).click()
  await expect(cards(page)).toHaveText([/My own.*Ready to settle/])
  await page.getByRole('radio', { name: 'Past' }).click()
  await page.reload()
  await expect(cards(page)).toHaveText([
    /Too full.*No seat/,
    /Called off.*Cancelled/,
    /Missed.*Not checked in/,
    /Attended.*Checked in/,
  ])

  await wallet.connect(page)
  await expectUsable(page)
  await page.getByRole('button', { name: 'Collect all' }).click()
  await expect(money(page)).toContainText('Ready to collectNothingHeld as deposits0.01 ETH')
  expect(wallet.sent).toHaveLength(1)
  expect(await gain()).toBe(parseEther('0.03'))
  expect(await chain.balance(wallet, chain.dollar)).toBe(cancelled.deposit)

  await page.goto(`/#/accounts/${wallet.address}?block=${beforehand}`)
  await expect(money(page)).toContainText('NothingHeld as deposits0.04 ETH5 DUSD')
  await expect(cards(page)).toHaveCount(5)
})

test('with no subgraph, finds the money and sends a refused payment elsewhere', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  const token = await deployFixture(chain, 'StrictToken')
  const refused = await chain.createEvent({ token: token.address, deposit: 7_000_000n })
  const cancelled = await chain.createEvent()
  for (const event of [refused, cancelled]) await chain.rsvp(event, wallet.account)
  await token.call(refused.host, 'blocklist', [wallet.address])
  await chain.write(wallet.account, 'cancelRsvp', [refused.id])
  await chain.cancelEvent(cancelled)
  const [gain, other] = [await watchGain(chain, wallet), await chain.account()]
  subgraph.down()

  await openEvent(page, refused, wallet)
  await expect(registration(page)).toContainText('The contract keeps 7 USDT')
  await page.goto(`/#/accounts/${wallet.address}`)
  await expect(money(page)).toContainText(cancelled.name)
  await page.getByRole('button', { name: 'Collect all' }).click()
  await expect(money(page)).not.toContainText(cancelled.name)
  expect(await gain()).toBe(cancelled.deposit)

  await page.getByRole('button', { name: 'Withdraw' }).click()
  const recipient = page.getByLabel('Send to')
  await recipient.fill('0x123')
  await recipient.press('Enter')
  await expect(recipient).toHaveAccessibleDescription(/Enter an address/)
  await recipient.fill(` ${other.address.toUpperCase()} `)
  await recipient.press('Enter')
  await expect(money(page)).toContainText('Ready to collectNothing')
  expect(await chain.balance(other, token.address)).toBe(refused.deposit)
})

test('shows and resolves ENS names where the site is set up for them', async ({
  page,
  chain,
  site,
}) => {
  const event = await chain.createEvent()
  const { address } = await chain.rsvp(event)
  const resolver = await deployFixture(chain, 'OneName', [
    address,
    'guest.eth',
    namehash('guest.eth'),
  ])
  await page.goto('/#/accounts/guest.eth')
  await expect(page.getByText('This site cannot look up names')).toBeVisible()

  site.configure({ ens: { rpcUrl: chain.urls.rpcUrl, universalResolver: resolver.address } })
  await page.reload()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('guest.eth')
  await cards(page).getByRole('link', { name: event.name }).click()
  await expect(guestList(page).getByTitle(address)).toHaveText('guest.eth')
  await page.goto('/#/accounts/nobody.eth')
  await expect(page.getByText('nobody.eth points to no address')).toBeVisible()
})
