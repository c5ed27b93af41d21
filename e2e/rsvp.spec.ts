import type { Page } from '@playwright/test'
import { decodeFunctionData, erc20Abi, type Hex, parseEther } from 'viem'
import { deployFixture, expectUsable, watchGain } from './pages/guest.ts'
import { going, guestList, openEvent, registration, rsvpButton, startRsvp } from './pages/rsvp.ts'
import { DAY, expect, HOUR, test, type Wallet } from './support/index.ts'

const FIVE = 5_000_000n

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

/** The requests that opened the wallet since this was last asked. */
const prompts = (wallet: Wallet) =>
  wallet.requests.splice(0).filter(({ method }) => /send|sign/.test(method))

const approved = ({ data }: { data: Hex }) => decodeFunctionData({ abi: erc20Abi, data }).args[1]

async function pressByKeyboard(page: Page, name: string) {
  const target = button(page, name)
  await expect(target).toBeVisible()
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break
    await page.keyboard.press('Tab')
  }
  await expect(target).toBeFocused()
  await page.keyboard.press('Enter')
}

test('by keyboard: reads the terms, joins while the index lags, and cancels', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  const earlier = await chain.createEvent()
  await chain.checkIn(earlier, (await chain.crowd(earlier, 4)).slice(1))
  await chain.settle(earlier)
  const event = await chain.createEvent({ host: earlier.host, beneficiary: earlier.host.address })
  const gain = await watchGain(chain, wallet)
  await subgraph.freeze()
  await openEvent(page, event, wallet)

  await pressByKeyboard(page, 'RSVP')
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText('0.01 ETH deposit')
  await expect(dialog).toContainText('comes back when you are checked in')
  await expect(dialog).toContainText('It goes to the host')
  await expect(dialog).toContainText('1 event settled, with 75% of 4 guests checked in')
  await expectUsable(page)
  await pressByKeyboard(page, 'Confirm RSVP')

  await expect(going(page)).toBeVisible()
  await expect(registration(page)).toContainText('Pending')
  await expect(guestList(page).getByRole('listitem')).toHaveText([/You.*Pending/])
  await expect(rsvpButton(page)).toHaveCount(0)
  await expect(button(page, 'Get your ticket')).toBeVisible()
  expect(await gain()).toBe(-event.deposit)
  const joined = await chain.blockNumber()
  subgraph.restore()
  await expect(page.getByText('Pending')).toHaveCount(0)
  await expectUsable(page)

  await pressByKeyboard(page, 'Cancel RSVP')
  await pressByKeyboard(page, 'Give up seat')
  await expect(rsvpButton(page)).toBeVisible()
  expect(await gain()).toBe(0n)

  await chain.skipTo(event.end)
  await expect(registration(page)).toContainText('This event has ended')
  await page.goto(`/#/events/${event.id}?block=${joined}`)
  await expect(going(page)).toBeVisible()
  await expect(registration(page)).toContainText('Cancel for a full refund')
  await expect(registration(page).getByRole('button')).toHaveCount(0)
})

test('pays in a token by permit, by one batch, or by an exact approval', async ({
  page,
  chain,
  wallet,
}) => {
  const token = await deployFixture(chain, 'StrictToken')
  await token.call(wallet.account, 'mint', [wallet.address, 10n * FIVE])
  const strictEvent = () => chain.createEvent({ token: token.address, deposit: FIVE })
  const join = async () => {
    await startRsvp(page)
    await expect(going(page)).toBeVisible()
    return prompts(wallet)
  }

  await openEvent(page, await strictEvent(), wallet)
  await expect(registration(page)).toContainText('5 USDT (unverified)')
  await expect(registration(page)).toContainText(token.address)
  await token.call(wallet.account, 'approve', [chain.contract, 1n])
  const inTurn = await join()
  expect(inTurn.map(({ method }) => method)).toEqual(Array(3).fill('eth_sendTransaction'))
  expect(inTurn.slice(0, 2).map(({ params }) => approved(params![0] as never))).toEqual([0n, FIVE])

  wallet.batching = true
  await openEvent(page, await strictEvent())
  const batch = await join()
  expect(batch.map(({ method }) => method)).toEqual(['wallet_sendCalls'])
  expect(approved((batch[0]!.params![0] as { calls: never[] }).calls[0]!)).toBe(FIVE)
  expect(await chain.balance(wallet, token.address)).toBe(8n * FIVE)

  await wallet.switchAccount(await chain.account({ dollars: FIVE }))
  await openEvent(page, await chain.createEvent({ token: chain.dollar }))
  await expect(registration(page)).toContainText('5 DUSD deposit')
  await expect(registration(page)).not.toContainText(/unverified/i)
  const permit = await join()
  expect(permit.map(({ method }) => method)).toEqual([
    'eth_signTypedData_v4',
    'eth_sendTransaction',
  ])
  expect(JSON.parse(`${permit[0]!.params![1]}`).message.value).toBe(`${FIVE}`)
  expect(await chain.balance(wallet, chain.dollar)).toBe(0n)
})

test('says that the balance is too low before the wallet opens', async ({
  page,
  chain,
  wallet,
}) => {
  await wallet.switchAccount(
    await chain.account({ balance: parseEther('0.004'), dollars: FIVE - 1n }),
  )
  await openEvent(page, await chain.createEvent(), wallet)
  await rsvpButton(page).click()
  await expect(page.getByRole('alert')).toContainText(/need 0\.01 ETH .* have 0\.004 ETH/)
  await expect(button(page, 'Confirm RSVP')).toBeDisabled()

  await openEvent(page, await chain.createEvent({ token: chain.dollar }))
  await rsvpButton(page).click()
  await expect(page.getByRole('alert')).toContainText(/need 5 DUSD .* have 4\.999999 DUSD/)

  await openEvent(page, await chain.createEvent({ deposit: parseEther('0.004') }))
  await startRsvp(page)
  await expect(page.getByText('for the deposit and the network fee')).toBeVisible()
  expect(prompts(wallet)).toEqual([])
})

test('waits in line, gets a seat, and can leave after a reschedule', async ({
  page,
  chain,
  wallet,
}) => {
  const event = await chain.createEvent({ capacity: 1 })
  const seated = await chain.rsvp(event)
  const ahead = await chain.joinWaitlist(event)
  const gain = await watchGain(chain, wallet)
  await openEvent(page, event, wallet)
  await button(page, 'Join waitlist').click()
  await button(page, 'Confirm and join').click()
  await expect(registration(page)).toContainText('You are number 2 in line')
  await page.getByRole('radio', { name: 'Waiting' }).click()
  await expect(page.getByRole('region', { name: 'Waitlist' }).getByRole('listitem')).toHaveCount(2)

  await chain.write(ahead, 'cancelRsvp', [event.id])
  await expect(registration(page)).toContainText('You are number 1 in line')
  await chain.write(seated, 'cancelRsvp', [event.id])
  await expect(going(page)).toBeVisible()

  await chain.skipTo(event.cutoff)
  await expect(registration(page)).toContainText('can no longer be cancelled')
  await expect(button(page, 'Cancel RSVP')).toHaveCount(0)
  const { start, end, cutoff } = event
  await chain.write(event.host, 'reschedule', [event.id, { start: start + HOUR, end, cutoff }])
  await expect(registration(page)).toContainText('you can cancel at any time')
  await button(page, 'Cancel RSVP').click()
  await button(page, 'Give up seat').click()
  await expect(rsvpButton(page)).toBeVisible()
  expect(await gain()).toBe(0n)
})

test('seats a waitlist too long for one call, and leaves one that has closed', async ({
  page,
  chain,
  wallet,
}) => {
  const long = await chain.createEvent({ capacity: 1 })
  await chain.crowd(long, 101)
  await chain.joinWaitlist(long, wallet.account)
  await chain.write(long.host, 'setCapacity', [long.id, 200])
  await openEvent(page, long, wallet)
  await button(page, 'Give the free seats to the waitlist').click()
  await expect(going(page)).toBeVisible()

  const full = await chain.createEvent({ capacity: 1 })
  await chain.rsvp(full)
  await chain.joinWaitlist(full, wallet.account)
  await chain.skipTo(full.cutoff)
  const gain = await watchGain(chain, wallet)
  await openEvent(page, full)
  await expect(registration(page)).toContainText('No seat came free')
  await button(page, 'Leave waitlist').click()
  await button(page, 'Give up place').click()
  await expect(registration(page)).toContainText('This event is full')
  expect(await gain()).toBe(full.deposit)
})

test('tells how each kind of ending left the money, and collects it', async ({
  page,
  chain,
  wallet,
}) => {
  const joined = async () => {
    const event = await chain.createEvent()
    await chain.rsvp(event, wallet.account)
    return event
  }
  const [cancelled, attended] = [await joined(), await joined()]
  const [missed, lapsed] = [await joined(), await joined()]
  await chain.cancelEvent(cancelled)
  await chain.crowd(attended, 2)
  await chain.checkIn(attended, [wallet])
  await chain.checkIn(missed, await chain.crowd(missed, 1))
  await chain.settle(attended)
  await chain.settle(missed)
  await chain.skipTo(lapsed.end + 14 * DAY)
  const gain = await watchGain(chain, wallet)

  await openEvent(page, missed, wallet)
  await expect(registration(page)).toContainText('You lost your 0.01 ETH deposit')
  await expect(registration(page).getByRole('button')).toHaveCount(0)
  for (const [event, before, amount, after] of [
    [cancelled, 'This event was cancelled', '0.01', 'has been returned'],
    [lapsed, 'This event was never settled', '0.01', 'has been returned'],
    [attended, 'You’re checked in', '0.02', 'You were also paid 0.02 ETH'],
  ] as const) {
    await openEvent(page, event)
    await expect(registration(page)).toContainText(before)
    await button(page, `Collect ${amount} ETH`).click()
    await expect(registration(page)).toContainText(after)
    await expect(registration(page).getByRole('button')).toHaveCount(0)
  }
  expect(await gain()).toBe(parseEther('0.04'))
})
