import { parseEther } from 'viem'
import { Door, PHONE, startingSoon } from './pages/door.ts'
import { expectUsable, watchGain } from './pages/guest.ts'
import { button, createdId, dialog, field, openManage, payouts } from './pages/manage.ts'
import { copied, headline, lockedNames, openWithNames, requests, savedBy } from './pages/people.ts'
import { going, openEvent, registration } from './pages/rsvp.ts'
import { Eavesdropper } from './support/eavesdropper.ts'
import { createFormEvent, joinAs } from './support/forms.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'

const PLACE = '12 Hidden Lane, ring twice'

test('a co-host approves one of two guests, who alone sees the address and is found by name offline', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  test.slow()
  const deposit = parseEther('0.05')
  const spy = new Eavesdropper(chain, await chain.blockNumber())
  spy.listen({ page, wallet })
  const [coHost, heron, wren] = [await newDevice(PHONE), await newDevice(), await newDevice()].map(
    (device) => spy.listen(device),
  )
  const people = [wallet, coHost.wallet, heron.wallet, wren.wallet].map(({ address }) => address)
  const watchers = await Promise.all(
    [...people, chain.contract].map((who) => watchGain(chain, who)),
  )
  const gains = () => Promise.all(watchers.map((gain) => gain()))

  await page.goto('/#/new')
  await wallet.connect(page)
  await field(page, 'Event name').fill('Supper at home')
  await field(page, 'Deposit').fill('0.05')
  await page.getByRole('radio', { name: 'By approval' }).check()
  await field(page, 'Private address or call link').fill(PLACE)
  await button(page, 'Add a question').click()
  await field(page, 'Question 1').fill('Any allergies?')
  await field(page, 'Required').check()
  await expectUsable(page)
  await button(page, 'Create event').click()
  const id = await createdId(page)
  await button(page, /^Co-hosts/).click()
  await field(page, 'Their address').fill(coHost.wallet.address)
  await button(page, 'Add to co-hosts').click()
  const link = await copied(page, 'Copy the co-host link')
  await button(dialog(page), /^Close$/).click()

  const askers = [
    { ...heron, name: 'Demo Hérôn', answer: 'Walnuts and quince' },
    { ...wren, name: 'Demo Wren', answer: 'Gooseberries' },
  ]
  for (const { page, wallet, name, answer } of askers) {
    await page.goto(`/#/events/${id}`)
    await wallet.connect(page)
    await button(page, 'Ask to join').click()
    await button(page, 'Send request').click()
    await expect(dialog(page)).toContainText('The host needs a name')
    await expect(dialog(page)).toContainText('The host needs an answer')
    await field(page, 'Your name').fill(name)
    await field(page, 'Any allergies?').fill(answer)
    await button(page, 'Send request').click()
    await expect(headline(page, 'Waiting for approval')).toBeVisible()
    await expect(page.getByText('Shown to guests whom a host has approved')).toBeVisible()
  }
  expect(await gains()).toEqual([0n, 0n, -deposit, -deposit, 2n * deposit])
  const bothAsked = await chain.blockNumber()

  await coHost.page.goto(link)
  await expect(coHost.page).toHaveURL(/\/manage$/)
  await coHost.wallet.connect(coHost.page)
  await expect(requests(coHost.page)).toHaveText([
    /Demo Hérôn.*Walnuts and quince/,
    /Demo Wren.*Gooseberries/,
  ])
  await expectUsable(coHost.page)
  await button(coHost.page, 'Approve Demo Hérôn').click()

  await expect(going(heron.page)).toBeVisible()
  await expect(heron.page.getByText(PLACE)).toBeVisible()
  await expectUsable(heron.page)
  expect(`${await savedBy(heron.page, 'Add to calendar')}`).toContain(
    'LOCATION:12 Hidden Lane\\, ring twice',
  )
  await expect(wren.page.getByText('1 person is going')).toBeVisible()
  await expect(wren.page.getByText('The exact place is private')).toBeVisible()
  await expect(wren.page.locator('body')).not.toContainText(/Hidden Lane|Hérôn/)
  expect(`${await savedBy(wren.page, 'Add to calendar')}`).not.toContain('Hidden Lane')

  await button(coHost.page, 'Decline Demo Wren').click()
  await expect(headline(wren.page, 'Your request was declined')).toBeVisible()
  expect(await gains()).toEqual([0n, 0n, -deposit, 0n, deposit])

  const { start, end } = await chain.read<{ start: number; end: number }>('getEvent', [id])
  await chain.skipTo(start)
  await coHost.page.goto(`/#/events/${id}/door`)
  const door = new Door(coHost.page)
  await expect(coHost.page.getByText('Ready to work offline')).toBeVisible()
  await coHost.page.context().setOffline(true)
  await coHost.page.reload()
  await expect(door.rows).toHaveText([/Demo Hérôn/])
  await door.enter('HERON')
  await expect(door.result).toContainText('WelcomeDemo Hérôn')
  await coHost.page.context().setOffline(false)
  await door.send()
  expect(await gains()).toEqual([0n, 0n, 0n, 0n, 0n])

  await chain.skipTo(end + DAY)
  await button(page, 'Review and settle').click()
  await button(page, 'Settle and pay out').click()
  await expect(payouts(page)).toBeVisible()
  expect(await gains()).toEqual([0n, 0n, 0n, 0n, 0n])

  await page.goto(`/#/events/${id}/manage?block=${bothAsked}`)
  await expect(requests(page)).toHaveText([/Demo Hérôn.*Walnuts/, /Demo Wren.*Gooseberries/])
  await expect(button(page, /^Approve/)).toHaveCount(0)

  const key = link.split('key=')[1]
  await spy.expectSecret(
    ['Hidden Lane', 'Hérôn', 'heron', 'Demo Wren', 'Walnuts', 'Gooseberries', key],
    'Any allergies?',
  )
})

test('requests are answered in bulk, and guests approved without the key are sent it later', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const event = await createFormEvent(chain, { access: 'APPROVAL', place: PLACE, capacity: 2 })
  const guests = []
  for (const bird of ['Heron', 'Wren', 'Swift', 'Finch'])
    guests.push(await joinAs(chain, event, { name: `Demo ${bird}` }))
  const refunds = await Promise.all(guests.map((guest) => watchGain(chain, guest)))

  await openManage(page, event, wallet)
  await expect(lockedNames(page)).toBeVisible()
  await button(page, 'Select all 4').click()
  await expect(page.getByText('To approve more than 2, raise the capacity first.')).toBeVisible()
  await expect(button(page, 'Approve 4 selected')).toBeDisabled()
  for (const at of [2, 3]) await requests(page).nth(at).getByRole('checkbox').uncheck()
  await button(page, 'Approve 2 selected').click()
  await expect(requests(page)).toHaveCount(2)
  await button(page, 'Select all 2').click()
  await button(page, 'Decline 2 selected').click()
  await expect(requests(page)).toHaveCount(0)
  expect(await Promise.all(refunds.map((gain) => gain()))).toEqual([
    0n,
    0n,
    event.deposit,
    event.deposit,
  ])
  expect(wallet.sent).toHaveLength(2)

  const guest = await newDevice()
  await guest.wallet.switchAccount(guests[0])
  await openEvent(guest.page, event, guest.wallet)
  await expect(guest.page.getByText('A host has yet to send you its key.')).toBeVisible()

  await button(page, 'Show names').click()
  await expect(
    page.getByText('2 approved guests cannot read the private details yet'),
  ).toBeVisible()
  await button(page, 'Send them the key').click()
  await button(guest.page, 'Show the place').click()
  await expect(guest.page.getByText(PLACE)).toBeVisible()
  await expect(button(page, 'Send them the key')).toBeHidden()

  await page.getByRole('link', { name: /^Edit details/ }).click()
  await expect(field(page, 'Private address or call link')).toHaveValue(PLACE)
  await button(page, 'Add a question').click()
  await field(page, 'Question 1').fill('Bringing anything?')
  await button(page, 'Save changes').click()
  await expect(button(guest.page, 'Edit name and answers')).toBeVisible()
  expect(await chain.read('getEvent', [event.id])).toMatchObject({ revision: 0 })

  await page.getByRole('link', { name: /^Edit details/ }).click()
  await field(page, 'Private address or call link').fill('The garden gate')
  await expect(page.getByText('A new place affects 2 guests')).toBeVisible()
  await button(page, 'Save changes').click()
  await expect(guest.page.getByText('The garden gate')).toBeVisible()
  await expect(registration(guest.page)).toContainText('you can cancel at any time')
})

test('a waiting guest is let in at the door, and one seated after the cutoff cannot forfeit', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const { start } = await startingSoon(chain)
  const event = await createFormEvent(chain, { start, capacity: 1 })
  const guests = []
  for (const bird of ['Heron', 'Wren', 'Swift'])
    guests.push(await joinAs(chain, event, { name: `Demo ${bird}` }))
  const watchers = await Promise.all(guests.map((guest) => watchGain(chain, guest)))
  await chain.skipTo(start - HOUR / 2)
  await chain.write(event.host, 'setCapacity', [event.id, 3])

  await openWithNames(page, event, wallet)
  await button(page, 'More about Demo Swift').click()
  await button(page, 'Give them a seat').click()
  const swift = await newDevice()
  await swift.wallet.switchAccount(guests[2])
  await openEvent(swift.page, event, swift.wallet)
  await expect(registration(swift.page)).toContainText('A host gave you the seat after the cutoff')

  await page.goto(`/#/events/${event.id}/door`)
  const door = new Door(page)
  await expect(page.getByText('Ready to work offline')).toBeVisible()
  await door.enter('wren')
  await expect(door.result).toContainText('They have no seat yet, but one is free.')
  await door.press('Let in')
  await expect(door.result).toContainText('WelcomeDemo Wren')

  await chain.settle(event)
  await chain.write(event.host, 'payOut', [event.id, guests.map(({ address }) => address)])
  expect(await Promise.all(watchers.map((gain) => gain()))).toEqual([
    0n,
    2n * event.deposit,
    event.deposit,
  ])
})
