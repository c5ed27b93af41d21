import type { Locator } from '@playwright/test'
import { Door } from './pages/door.ts'
import { timeline } from './pages/history.ts'
import { button, dialog, field, payouts } from './pages/manage.ts'
import { openWithNames } from './pages/people.ts'
import { going, guestList, openEvent, rsvpButton, tray } from './pages/rsvp.ts'
import { ALLERGIES, createFormEvent, joinAs, MEAL, PHOTOS } from './support/forms.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'
import { expectHoldsLargeText } from './support/looks.ts'

test('every screen holds at 150% and 200% text', async ({ page, chain, wallet }) => {
  test.slow()
  const start = (await chain.now()) + 3 * DAY
  const event = await chain.createEvent({
    name: 'Repair café and shared supper',
    description: '# Bring\n- a **broken** thing\n\nSee www.example.org/repair',
    link: 'https://example.org/repair',
    start,
    end: start + 23 * HOUR,
    capacity: 14,
  })
  const guests = await chain.crowd(event, 13)
  const joined = await chain.blockNumber()
  const route = `/#/events/${event.id}`

  async function look(name: string): Promise<void> {
    await expect(page.locator('[class*=animate-pulse]:visible')).toHaveCount(0)
    await expectHoldsLargeText(page, name)
  }
  async function visit(url: string, name: string, shown = page.getByRole('heading', { level: 1 })) {
    await page.goto(url)
    await expect(shown.first()).toBeVisible()
    await look(name)
  }
  async function lookInDialog(
    opener: string | RegExp,
    name: string,
    fill?: () => Promise<unknown>,
  ) {
    await button(page, opener).first().click()
    await expect(dialog(page)).toBeVisible()
    await fill?.()
    await look(name)
    await button(dialog(page), /^Close$/).click()
  }

  await visit('/#/?q=supper', 'discover', page.getByRole('link', { name: event.name }))
  await lookInDialog('Connect wallet', 'connect')
  await lookInDialog('Time travel', 'time-travel')
  await visit('/#/nowhere', 'not-found')
  await visit(route, 'event', guestList(page).getByRole('listitem'))

  await wallet.connect(page)
  await lookInDialog('Account menu', 'account-menu')
  await rsvpButton(page).click()
  await look('rsvp')
  await chain.automine(false)
  await button(page, 'Confirm RSVP').click()
  await expect(tray(page).getByRole('listitem').first()).toBeVisible()
  await expect.poll(() => chain.rpc('txpool_status')).toMatchObject({ pending: '0x1' })
  await look('tray')
  await chain.rpc('evm_mine')
  await chain.automine(true)
  await expect(going(page)).toBeVisible()
  await chain.crowd(event, 2)
  await look('going')
  await lookInDialog('Cancel RSVP', 'leave')
  await lookInDialog(/ticket/i, 'ticket')
  await visit(`/#/accounts/${wallet.address}`, 'account', page.getByRole('article'))

  await wallet.switchAccount(event.host)
  await page.goto('/#/new')
  await field(page, 'Find it by city').fill('san')
  await look('create')
  await visit(`${route}/edit`, 'edit', field(page, 'Event name'))
  await visit(`${route}/manage`, 'manage', guestList(page).getByRole('listitem'))
  await lookInDialog('Reschedule', 'reschedule')
  await lookInDialog(/^Capacity/, 'capacity')
  await lookInDialog(/^Door staff/, 'staff')
  await lookInDialog('Cancel event', 'cancel')

  await chain.skipTo(event.start)
  await chain.checkIn(event, guests.slice(0, 9))
  await lookInDialog('Check in from a list', 'guest-file', () =>
    field(page, 'Addresses').fill([...guests, '0x12'].join('\n')),
  )
  const door = new Door(page)
  await visit(`${route}/door`, 'door', door.rows)
  await door.admit(guests[9])
  await look('door-result')
  await door.send()

  await chain.skipTo(event.end + DAY)
  await page.goto(`${route}/manage`)
  await lookInDialog('Review and settle', 'settle', () =>
    page.getByText('See it guest by guest').click(),
  )
  await chain.settle(event)
  await expect(payouts(page)).toBeVisible()
  await look('payouts')
  await visit(`/#/accounts/${event.host.address}?tab=hosted`, 'hosted', page.getByRole('article'))

  const compared = `${route}?block=${joined}&compare=${await chain.blockNumber()}`
  await visit(compared, 'past', timeline(page).getByRole('listitem'))
  await visit('/#/explore', 'explore', page.locator('tbody tr'))
  await lookInDialog('Filter', 'filter')
  await lookInDialog(/^Subgraph:/, 'endpoint')
  await page.locator('tbody tr').getByRole('link').first().click()
  await look('record')
  for (const tab of ['status', 'manifest']) await visit(`/#/explore?tab=${tab}`, tab)
})

test('the screens for names and approval hold at 150% and 200% text', async ({
  page,
  chain,
  wallet,
}) => {
  test.slow()
  const questions = [MEAL, ALLERGIES, PHOTOS]
  const event = await createFormEvent(chain, {
    access: 'APPROVAL',
    questions,
    place: 'Demo Lane 12',
  })
  const reply = {
    name: 'Demo Great Crested Grebe',
    isPublic: true,
    answers: { qmeal: 'Soup', qallergy: 'Quince' },
  }
  const [seated] = [
    await joinAs(chain, event, reply),
    await joinAs(chain, event, reply),
    await joinAs(chain, event, {}),
  ]
  await chain.write(event.host, 'admit', [event.id, [seated.address]])
  await chain.write(event.host, 'setProfile', ['Demo Supper Club', '', 'https://example.org'])
  await chain.write(event.host, 'setCoHost', [event.id, seated.address, true])
  await chain.write(event.host, 'announce', [event.id, 'Bring slippers.', '0x'])
  async function look(name: string, shown: Locator): Promise<void> {
    await expect(shown.first()).toBeVisible()
    await expect(page.locator('[class*=animate-pulse]:visible')).toHaveCount(0)
    await expectHoldsLargeText(page, name)
  }

  await openEvent(page, event)
  await look('people', page.getByText('Bring slippers.'))
  await button(page, 'Ask to join').click()
  await look('request', dialog(page))
  await button(dialog(page), /^Close$/).click()
  await openWithNames(page, event, wallet)
  await look('requests', page.getByRole('list', { name: 'Meal' }))
  await page.goto(`/#/events/${event.id}/edit`)
  await look('questions', field(page, 'Private address or call link'))
})
