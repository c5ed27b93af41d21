import { parseEventLogs, toHex } from 'viem'
import { turnoutAbi } from '../src/generated/abi.ts'
import {
  Door,
  nameOf,
  PHONE,
  smartGuest,
  startingSoon,
  storeReleasedQueue,
  ticketText,
  watchRefunds,
} from './pages/door.ts'
import { expectUsable } from './pages/guest.ts'
import { expect, expectAccessible, test } from './support/index.ts'

test('a host works the door by keyboard, is warned of the queue, and sends it once', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent({
    ...(await startingSoon(chain)),
    name: 'Rooftop cinema: shorts and supper',
    capacity: 4,
  })
  const [ada, ben, cy, absent] = await chain.guests(event, 4)
  const waiting = await chain.joinWaitlist(event)
  const stranger = await chain.account()
  const expectRefunds = await watchRefunds(chain, event, [ada, ben, cy, absent, waiting])
  const door = await Door.open({ page, wallet }, event)
  await expect(door.rows).toHaveCount(5)

  async function tabTo(target, key = 'Tab') {
    for (let presses = 0; presses < 20; presses++) {
      if (await target.evaluate((node) => node === document.activeElement)) break
      await page.keyboard.press(key)
    }
    await expect(target).toBeFocused()
  }
  await tabTo(door.search)
  await page.keyboard.type(`${nameOf(ada).toUpperCase().replace('…', '...')}\n`)
  await door.expectResult('Welcome', ada)
  await page.keyboard.type(ben.address.slice(-8))
  await tabTo(page.getByRole('button', { name: `Check in ${nameOf(ben)}` }))
  await page.keyboard.press('Enter')
  await door.expectResult('Welcome', ben)
  await expect(door.search).toBeFocused()
  await expect(door.search).toBeEmpty()

  await door.enter(await ticketText(chain, event, ada))
  await door.expectResult('Already in', ada)
  await expectUsable(page)
  await door.enter(stranger.address)
  await door.expectResult('Not on the list', stranger)
  await expectAccessible(page)
  await door.enter(waiting.address)
  await door.expectResult('On the waitlist', waiting)
  for (const bad of [
    await ticketText(chain, event, cy, { chainId: 1 }),
    await ticketText(chain, event, cy, { verifyingContract: chain.dollar }),
    await ticketText(chain, event, { ...stranger, address: cy.address }),
  ]) {
    await door.enter(bad)
    await door.expectResult('Invalid ticket')
    await door.enter(bad.slice(0, 40))
    await door.expectResult('Unreadable')
  }

  await page.getByRole('button', { name: `Check in ${nameOf(absent)}` }).dblclick()
  await door.expectResult('Welcome', absent)
  await door.expectUnsent(3)
  await page.keyboard.press('Escape')
  await door.result.getByRole('button', { name: 'Undo' }).press('Enter')
  await door.expectResult('Undone', absent)
  await door.enter((await ticketText(chain, event, cy)).toLowerCase())
  await door.expectResult('Welcome', cy)
  await expectAccessible(page)
  await expect(page.getByText('3 of 4 in')).toBeVisible()

  await page.getByRole('link', { name: 'Event page' }).click()
  await expect(page.getByRole('dialog', { name: '3 check-ins not sent' })).toBeVisible()
  await door.press('Leave and send later')
  await expect(page.getByText(`3 check-ins not sent for ${event.name}`)).toBeVisible()
  await chain.skipTo(event.end + 24 * 3600)
  await page.getByRole('link', { name: 'Manage' }).click()
  await door.press('Review and settle')
  await expect(page.getByRole('dialog')).toContainText('3 check-ins not sent')
  await page.getByRole('dialog').getByRole('link', { name: 'Open the door to send' }).click()
  await expect(door.queue).toContainText('the host can settle at any moment')

  wallet.rejectNext()
  await tabTo(door.sendButton)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('region', { name: 'Transactions' })).toContainText(/declined/i)
  await door.expectUnsent(3)
  await door.send()
  expect(wallet.sent).toHaveLength(1)
  await expectRefunds([1, 1, 1, 0, 0])

  await chain.reorg(1)
  await door.expectUnsent(3)
  await door.send()
  await expectRefunds([1, 1, 1, 0, 0])
})

test('two doors work offline through a reload, and their queues refund each guest once', async ({
  chain,
  site,
  newDevice,
}) => {
  const event = await chain.createEvent(await startingSoon(chain))
  const [ada, ben, cy, dee, absent] = await chain.guests(event, 5)
  const smart = await smartGuest(chain, event)
  const staff = await chain.account()
  await chain.write(event.host, 'setDoorStaff', [event.id, staff.address, true])
  const phones = [await newDevice(PHONE), await newDevice(PHONE)]
  const doors = [await Door.open(phones[0], event), await Door.open(phones[1], event, staff)]
  const [front, back] = doors
  const setOffline = (offline) =>
    Promise.all(doors.map(({ page }) => page.context().setOffline(offline)))
  async function reload({ page }) {
    page.once('dialog', (dialog) => dialog.accept())
    await page.reload()
    await expect(page.getByText('Offline. List from')).toBeVisible()
  }

  await site.stop()
  await setOffline(true)
  const late = await chain.rsvp(event)
  const everyone = [ada, ben, cy, dee, smart, late, absent]
  const expectRefunds = await watchRefunds(chain, event, everyone)
  const held = await chain.balance(chain.contract)

  await reload(back)
  await back.admit(ben, cy, dee)
  await back.enter(late.address)
  await back.expectResult('Not on the list', late)
  await back.press('Let in anyway')
  await back.expectUnsent(4)

  await front.enter(await ticketText(chain, event, ada))
  await front.expectResult('Welcome', ada)
  await front.admit(ben, cy)
  const warning = front.page.waitForEvent('dialog')
  await reload(front)
  expect((await warning).type()).toBe('beforeunload')
  await front.enter(ada.address)
  await front.expectResult('Already in', ada)
  // Offline, a smart wallet's ticket and a forgery look alike.
  for (const bearer of [smart, { ...ada, address: absent.address }]) {
    await front.enter(await ticketText(chain, event, bearer))
    await front.expectResult('Cannot verify', bearer)
    await front.press('Let in anyway')
  }
  await front.startSending()
  await expect(front.queue).toContainText('No network')
  await front.expectUnsent(5)

  await site.resume()
  await setOffline(false)
  const forgery = front.page.getByRole('alert')
  await expect(forgery).toContainText(`It named ${nameOf(absent)}`)
  await front.press('Remove it')
  await front.expectResult('Undone', absent)

  // Both wallets are open before either sends, so both transactions name the shared guests.
  const requests = phones.map(({ wallet }) => wallet.holdNext())
  for (const door of doors) await door.startSending()
  await Promise.all(requests.map(({ requested }) => requested))
  for (const [index, door] of doors.entries()) {
    requests[index].approve()
    await door.expectUnsent(0)
  }
  const recorded = phones.map(async ({ wallet: { sent } }) => {
    expect(sent).toHaveLength(1)
    const { logs } = await chain.client.getTransactionReceipt({ hash: sent[0] })
    return parseEventLogs({ abi: turnoutAbi, logs, eventName: 'CheckedIn' }).length
  })
  expect(await Promise.all(recorded)).toEqual([4, 2])
  await expectRefunds([1, 1, 1, 1, 1, 1, 0])
  expect(await chain.balance(chain.contract)).toBe(held - 6n * event.deposit)
  for (const { page } of doors) await expect(page.getByText('6 of 7 in')).toBeVisible()
})

test('door staff check a crowd in with no subgraph, for as long as they are staff', async ({
  page,
  wallet,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ ...(await startingSoon(chain)), capacity: 200 })
  const crowd = await chain.crowd(event, 150)
  const door = new Door(page)
  const setStaff = (allowed) =>
    chain.write(event.host, 'setDoorStaff', [event.id, wallet.address, allowed])
  subgraph.down()
  await page.goto(`/#/events/${event.id.toUpperCase().replace('X', 'x')}/door`)
  await expect(page.getByRole('button', { name: 'Connect to open the door' })).toBeVisible()
  await wallet.connect(page)
  await expect(page.getByText('who is neither')).toBeVisible()
  await expectUsable(page)

  await setStaff(true)
  await expect(page.getByRole('heading', { level: 1 })).toContainText(event.name)
  await expect(page.getByText('0 of 150 in')).toBeVisible()
  const late = await chain.rsvp(event)
  await chain.checkIn(event, [crowd[0]])
  await expect(page.getByText('1 of 151 in')).toBeVisible()
  const expectRefunds = await watchRefunds(chain, event, [crowd[0], crowd[149], late])
  await door.enter(crowd[0])
  await door.expectResult('Already in', crowd[0])
  await door.admit(crowd[149], late)
  await door.send()
  await expectRefunds([0, 1, 1])

  // A queue as an earlier release stored it, and longer than one transaction can take.
  await storeReleasedQueue(page, chain, event, crowd.slice(2, 122))
  await page.reload()
  await door.expectUnsent(120)
  const held = await chain.balance(chain.contract)
  const { gasLimit } = await chain.client.getBlock()
  try {
    await chain.rpc('evm_setBlockGasLimit', [toHex(2_000_000)])
    await chain.mine()
    await door.send()
  } finally {
    await chain.rpc('evm_setBlockGasLimit', [toHex(gasLimit)])
  }
  expect(wallet.sent.length).toBeGreaterThan(2)
  expect(await chain.balance(chain.contract)).toBe(held - 120n * event.deposit)

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError')
    }
  })
  await door.admit(crowd[1])
  await expect(page.getByText('This browser is not saving check-ins')).toBeVisible()
  await setStaff(false)
  await expect(page.getByText('who is neither')).toBeVisible()
  await expect(page.getByText('1 check-in not sent')).toBeVisible()
  await chain.settle(event)
  await expect(page.getByText('Check-in is closed')).toBeVisible()
  await expect(page.getByRole('button', { name: 'Copy their addresses' })).toBeVisible()
})
