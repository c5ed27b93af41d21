import { button, dialog, exportCsv, field, guestRow, openManage, payouts } from './pages/manage.ts'
import { guestList } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

test('6,500 guests are listed, searched and exported, and the waitlist is seated', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  test.slow()
  subgraph.capSkip(5000)
  const event = await chain.createEvent({ capacity: 6350, deposit: 0n })
  const guests = await chain.crowd(event, 6500)
  await openManage(page, event, wallet)

  await expect(guestRow(page, guests[0])).toBeVisible()
  expect(await guestList(page).getByRole('listitem').count()).toBeLessThan(40)
  await expect(async () => {
    await guestList(page).evaluate((list) => list.scrollTo(0, 300 * 56))
    await expect(guestList(page).getByTitle(guests[300])).toBeVisible({ timeout: 500 })
  }).toPass()
  await field(page, 'Search guests').fill(guests[6499].slice(-12).toUpperCase())
  await expect(guestList(page).getByRole('listitem')).toHaveText([/Waitlist/])
  await field(page, 'Search guests').fill('')

  const { rows } = await exportCsv(page)
  expect(rows.map((row) => row.Address)).toEqual(guests)
  expect(rows.at(-1)).toMatchObject({ Status: 'Waitlist', 'Waitlist position': '150' })

  await button(page, /^Capacity/).click()
  await field(page, 'Seats').fill('6,500')
  await button(page, 'Save capacity').click()
  await expect(page.getByText('50 free seats are kept for the waitlist')).toBeVisible()
  await button(page, 'Hand out the seats').click()
  await expect(page.getByRole('heading', { name: 'Every seat is taken' })).toBeVisible()
  expect(await chain.read('getEvent', [event.id])).toMatchObject({ seats: 6500, waiting: 0 })
})

test('check-ins and payouts go in batches, and go on after a refusal and a reload', async ({
  page,
  chain,
  wallet,
}) => {
  test.slow()
  const event = await chain.createEvent({ capacity: 1000, deposit: 600n })
  const guests = await chain.crowd(event, 620)
  const came = guests.slice(0, 600)
  const held = await chain.balance(chain.contract)
  /** Lets the wallet sign some batches, and leaves the next one waiting. */
  function holdAfter(batches: number) {
    for (let batch = 0; batch < batches; batch++) wallet.holdNext().approve()
    return wallet.holdNext()
  }
  await openManage(page, event, wallet)

  await button(page, 'Check in from a list').click()
  await field(page, 'Addresses').fill(came.join('\n'))
  const secondCheckIn = holdAfter(1)
  await button(page, 'Check in 600 guests').click()
  await secondCheckIn.requested
  await expect(dialog(page)).toContainText('500 of 600 checked in')
  secondCheckIn.reject()
  await expect(dialog(page)).toContainText('You declined')
  await page.reload()
  await button(page, 'Continue the list').click()
  await expect(dialog(page)).toContainText('500 guests are already in')
  await button(page, 'Check in 100 guests').click()
  await expect(dialog(page)).toHaveCount(0)
  await expect(button(page, 'Continue the list')).toHaveCount(0)

  await chain.skipTo(event.end + 24 * 3600)
  await button(page, 'Review and settle').click()
  const lastPayout = holdAfter(2)
  await button(page, 'Settle and pay out').click()
  await lastPayout.requested
  await expect(payouts(page)).toContainText('550 of 600 paid')
  lastPayout.reject()
  await expect(payouts(page)).toContainText('50 guests are still owed')
  await page.reload()
  await button(page, 'Continue paying out').click()
  await expect(payouts(page)).toContainText('Everyone has been paid')

  expect(held - (await chain.balance(chain.contract))).toBe(620n * event.deposit)
  for (const index of [0, 50, 549, 550, 599]) expect(await chain.balance(guests[index])).toBe(620n)
  expect(await chain.balance(guests[600])).toBe(0n)
})
