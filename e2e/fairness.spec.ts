import {
  Door,
  nameOf,
  startingSoon,
  storeReleasedQueue,
  ticketText,
  watchRefunds,
} from './pages/door.ts'
import { expectUsable } from './pages/guest.ts'
import { button, dialog, field, guestRow, openManage, payouts } from './pages/manage.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'

test('a rehearsal sends nothing, then or later, and nor does a queue from too early', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 7 * DAY })
  const guests = await chain.guests(event, 4)
  const [friend, tried, triedAndCame, ada] = guests
  const expectRefunds = await watchRefunds(chain, event, guests)
  const door = await Door.open({ page, wallet }, event)

  await storeReleasedQueue(page, chain, event, [tried, triedAndCame])
  await page.reload()
  await expect(page.getByText('2 check-ins from well before the start')).toBeVisible()
  await expect(page.getByText('This is a rehearsal')).toBeVisible()
  await door.enter(await ticketText(chain, event, friend))
  await door.expectResult('Welcome', friend)
  await expect(door.result).toContainText(/rehearsal/i)
  await door.enter(friend.address)
  await door.expectResult('Already in', friend)
  await expect(door.sendButton).toHaveCount(0)
  await expectUsable(page)

  await chain.skipTo(event.start - HOUR)
  await expect(page.getByText('1 guest scanned earlier is not checked in')).toBeVisible()
  await expect(page.getByText('settling gives the deposits of guests who are not')).toBeVisible()
  await door.admit(triedAndCame, ada)
  await door.expectUnsent(2)
  await door.send()
  await expectRefunds([0, 0, 1, 1])

  await door.admit(friend)
  const later = { start: event.start + 7 * DAY, end: event.end + 7 * DAY, cutoff: event.cutoff }
  await chain.write(event.host, 'reschedule', [event.id, later])
  await expect(page.getByText('This is a rehearsal')).toBeVisible()
  await chain.skipTo(later.start)
  await expect(page.getByText('This is a rehearsal')).toHaveCount(0)
  await expect(page.getByText('2 check-ins from well before the start')).toBeVisible()
  await expect(door.sendButton).toHaveCount(0)
})

test('an early check-in is questioned, and a rained-off event refunds everyone', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 7 * DAY })
  const guests = await chain.crowd(event, 4)
  const expectRefunds = await watchRefunds(chain, event, guests)
  await openManage(page, event, wallet)
  await button(page, 'Check in from a list').click()
  await field(page, 'Addresses').fill(`${guests[1]},${guests[0]}\n${guests[1]},${guests[2]}`)
  await expect(dialog(page)).toContainText('Which column has the guests?')
  await expect(button(dialog(page), /^Check in/)).toHaveCount(0)
  await field(page, 'Column with the guests').selectOption('Column 2')
  await expect(dialog(page)).toContainText('2 guests will be checked in')
  await expect(dialog(page)).toContainText('The event does not start until')
  await page.keyboard.press('Escape')

  await button(page, `Check in ${nameOf(guests[0])}`).click()
  await expect(dialog(page)).toContainText('settling gives the deposits of guests who are not')
  expect(wallet.sent).toEqual([])
  await button(page, 'Check in anyway').click()
  await expect(guestRow(page, guests[0])).toContainText('Checked in')

  await chain.skipTo(event.end + DAY)
  await button(page, 'Review and settle').click()
  await expect(dialog(page)).toContainText('Did the event take place?')
  await expect(dialog(page)).toContainText(/Only 1 of 4 guests .* well before the start/)
  await expectUsable(page)
  await button(page, 'No, refund everyone').click()
  await button(page, 'Cancel and refund everyone').click()
  await expect(payouts(page)).toContainText('Everyone has been paid')
  await expectRefunds([1, 1, 1, 1])
})

test('late seats and a move after a check-in each come with a fair way', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent({ ...(await startingSoon(chain)), capacity: 2 })
  const guests = await chain.guests(event, 2)
  const waiting = await chain.joinWaitlist(event)
  await openManage(page, event, wallet)

  await button(page, `More about ${nameOf(guests[0])}`).click()
  await expect(button(page, 'Release and excuse everyone')).toBeVisible()
  await page.keyboard.press('Escape')
  await button(page, /^Capacity/).click()
  await field(page, 'Seats').fill('3')
  await expect(dialog(page)).toContainText('1 guest would have little time to cancel')
  await expectUsable(page)
  await button(page, 'Add seats and excuse everyone').click()
  await expect(guestRow(page, waiting)).toContainText('Going')
  expect(await chain.read('getEvent', [event.id])).toMatchObject({ capacity: 3, atRisk: 0 })

  const expectRefunds = await watchRefunds(chain, event, [...guests, waiting])
  await chain.checkIn(event, [guests[0]])
  await button(page, /^Reschedule/).click()
  await expect(dialog(page)).toContainText('1 guest is already checked in')
  const startOver = page.getByRole('link', { name: 'Cancel and start a new event' })
  await startOver.click()
  await button(page, 'Keep the event').click()
  await expect(dialog(page)).toHaveCount(0)
  await page.getByRole('link', { name: /^Edit details/ }).click()
  await field(page, 'Location').fill('The barn')
  await startOver.click()
  await button(page, 'Cancel and refund everyone').click()
  await expect(field(page, 'Event name')).toHaveValue(event.name)
  await expectRefunds([1, 1, 1])

  await page.getByRole('radio', { name: 'One address' }).check()
  const payee = field(page, 'Receiving address')
  for (const [text, said] of [
    [`eth:${waiting.address}`, /marked for Ethereum/],
    [`ethereum:${chain.dollar}@${chain.id}/transfer?address=${waiting.address}`, waiting.address],
    [chain.dollar, /would be lost/],
  ]) {
    await payee.fill(text)
    await payee.blur()
    await expect(payee).toHaveAccessibleDescription(new RegExp(said))
  }
})
