import { type Hex, zeroAddress } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { signHandover } from '../src/domain/handover.ts'
import { Door, startingSoon } from './pages/door.ts'
import { button, createdId, dialog, field, openManage } from './pages/manage.ts'
import { test } from './pages/phone.ts'
import { going } from './pages/rsvp.ts'
import { expect, expectAccessible, HOUR, screenshots } from './support/index.ts'

const FIVE = 5_000_000n

test('with no wallet anywhere: host, be funded, RSVP, be checked in offline and send the refund on', async ({
  newPhone,
  newDevice,
  chain,
  site,
  sponsor,
}) => {
  test.slow()
  site.configure({ defaultToken: chain.dollar, onRampUrl: 'https://ramp.example/buy?to={address}' })
  const [host, guest, helper] = [await newPhone(), await newPhone(), await newPhone()]
  const friend = await chain.account({ dollars: 2n * FIVE })
  const exchange = await chain.account()
  const held = await chain.balance(chain.contract, chain.dollar)

  await host.page.goto('/#/new')
  await host.page.getByLabel('Event name').fill('Supper club')
  await field(host.page, 'Deposit').fill('5')
  await button(host.page, 'Create event').click()
  await screenshots(host.page, 'sign-in')
  await expectAccessible(host.page)
  await host.press('Create a passkey')
  const id = await createdId(host.page)
  const hostAddress = await host.address()

  await guest.page.goto(`/#/events/${id}`)
  await guest.press(/^RSVP$/)
  await field(guest.page, 'Your name').fill('Demo Ada')
  await guest.press('RSVP with a passkey')
  await expect(dialog(guest.page)).toContainText('Add 5 DUSD for the deposit')
  await expect(dialog(guest.page)).toContainText('Save your recovery phrase before you add money')
  await screenshots(guest.page, 'add-money')
  await expectAccessible(guest.page)
  const address = (await dialog(guest.page)
    .getByText(/^0x\w{40}$/)
    .innerText()) as Hex
  await expect(guest.page.getByRole('link', { name: 'Buy at ramp.example' })).toHaveAttribute(
    'href',
    `https://ramp.example/buy?to=${address}`,
  )
  const dollars = async () => [
    ...(await Promise.all(
      [friend, address, exchange].map((who) => chain.balance(who, chain.dollar)),
    )),
    (await chain.balance(chain.contract, chain.dollar)) - held,
  ]

  const payer = await newDevice()
  await payer.page.goto(await guest.copied('Link to ask a friend'))
  await payer.wallet.connect(payer.page, friend)
  await expect(payer.page.getByText('This account asks for 5 DUSD')).toBeVisible()
  await screenshots(payer.page, 'payment-request')
  await button(payer.page, 'Pay from your account').click()
  await button(payer.page, 'Send the money').click()
  await expect(going(guest.page)).toBeVisible()
  await payer.page.close()
  expect(await dollars()).toEqual([FIVE, 0n, 0n, FIVE])
  const sentBy = (who: string) =>
    sponsor.operations.filter(({ operation }) => operation.sender.toLowerCase() === who)
  expect(sentBy(address)).toHaveLength(1)
  await guest.press('Get your ticket')
  const ticket = await guest.picture(/^QR ticket/)
  await screenshots(guest.page, 'passkey-ticket')
  expect(guest.prompts).toBe(1)

  const { start } = await chain.read<{ start: number }>('getEvent', [id])
  await chain.skipTo(start - HOUR)
  await host.press('Door staff')
  await host.press('Make a door link')
  const link = await host.copied(/^Door link$/)
  await screenshots(host.page, 'door-link')
  await expectAccessible(host.page)
  await host.press('Close')
  await screenshots(host.page, 'door-links')

  await helper.page.goto(link)
  await expect(helper.page.getByText('Ready to work offline')).toBeVisible()
  expect(helper.page.url()).not.toContain('key')
  await helper.page.context().setOffline(true)
  await helper.page.reload()
  const door = new Door(helper.page)
  await expect(door.rows).toHaveText([/Demo Ada/])
  await helper.page.locator('input[type=file]').setInputFiles(ticket)
  await expect(door.result).toContainText('WelcomeDemo Ada')
  await door.expectUnsent(1)
  await helper.page.context().setOffline(false)
  await door.send()
  expect(await dollars()).toEqual([FIVE, FIVE, 0n, 0n])
  expect(helper.prompts).toBe(0)

  await guest.page.goto(`/#/accounts/${address}`)
  await guest.page.reload()
  await expect(guest.page.getByRole('region', { name: 'Your balance' })).toContainText('5 DUSD')
  await screenshots(guest.page, 'balance')
  await expectAccessible(guest.page)
  await guest.press('Send DUSD')
  await field(guest.page, 'Send to').fill(exchange.address)
  await field(guest.page, 'Amount').fill('6')
  await guest.press('Send the money')
  await expect(dialog(guest.page)).toContainText('You can send at most 5 DUSD.')
  await field(guest.page, 'Amount').fill('5')
  await screenshots(guest.page, 'send-money')
  await guest.press('Send the money')
  await expect(dialog(guest.page)).toBeHidden()
  expect(await dollars()).toEqual([FIVE, 0n, FIVE, 0n])
  for (const who of [address, hostAddress]) expect(await chain.balance(who, zeroAddress)).toBe(0n)

  await host.press('Revoke door 1')
  await expect(button(host.page, 'Revoke door 1')).toBeHidden()
  await expect(helper.page.getByText('This door link has been revoked')).toBeVisible()
})

test('with no sponsor, a door link hands its queue to the host, and nobody else can', async ({
  page,
  context,
  wallet,
  newPhone,
  chain,
  site,
}) => {
  site.configure({ sponsor: undefined })
  const event = await chain.createEvent(await startingSoon(chain))
  const [first, second, absent] = await chain.guests(event, 3)
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await openManage(page, event, wallet)
  await button(page, 'Door staff').click()
  await button(page, 'Make a door link').click()
  await button(page, /^Door link$/).click()
  await expect(button(page, 'Copied')).toBeVisible()
  const helper = await newPhone()
  await helper.page.goto(await page.evaluate(() => navigator.clipboard.readText()))
  await page.goto(`/#/events/${event.id}/door`)
  await expect(helper.page.getByText('Ready to work offline')).toBeVisible()
  await expect(page.getByText('Ready to work offline')).toBeVisible()

  const [door, hostDoor] = [new Door(helper.page), new Door(page)]
  await helper.page.context().setOffline(true)
  await context.setOffline(true)
  await door.admit(first, second)
  await helper.page.keyboard.press('Escape')
  await expect(door.sendButton).toBeHidden()
  await screenshots(helper.page, 'door-without-sponsor')
  await helper.press('Hand over')
  await page
    .locator('input[type=file]')
    .setInputFiles(await helper.picture('QR code of the check-ins'))
  await screenshots(helper.page, 'hand-over')
  await expect(hostDoor.result).toContainText('2 check-ins added')
  await screenshots(page, 'handed-over')
  await context.setOffline(false)

  await page.goto(await helper.copied('Link to all of them'))
  await expect(hostDoor.result).toContainText('had all of them already')
  const stranger = privateKeyToAccount(generatePrivateKey())
  const forged = await signHandover(stranger, event.id, {
    time: event.start,
    guests: [absent.address],
  })
  await page.goto(`/#/events/${event.id}/door?handover=${forged}`)
  await expect(hostDoor.result).toContainText('not from one of this event’s doors')
  await hostDoor.expectUnsent(2)
  await hostDoor.send()
  expect(await chain.read('getEvent', [event.id])).toMatchObject({ checkedIn: 2 })

  await helper.page.context().setOffline(false)
  await helper.press('Close')
  await door.expectUnsent(0)
})
