import { startOnFirstContract } from '../cli/test/released.ts'
import { button, createdId, field } from './pages/manage.ts'
import { going, guestList, rsvpButton } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

test('a data directory of 0.1.0 takes RSVPs on its own contract, with nothing that it cannot do', async ({
  page,
}) => {
  const stack = await startOnFirstContract()
  try {
    const actAs = (label: string) => page.getByLabel('Demo account').selectOption({ label })
    await page.goto(`${stack.addresses.appUrl}/#/new`)
    await actAs('Demo host')
    await field(page, 'Event name').fill('On the first contract')
    await field(page, 'Deposit').fill('0.01')
    await expect(page.getByRole('region', { name: 'Guests' })).toBeHidden()
    await button(page, 'Create event').click()
    const id = await createdId(page)
    await expect(button(page, /^Door staff/)).toBeVisible()
    await expect(button(page, /^Announce|^Co-hosts/)).toHaveCount(0)

    await page.goto(`${stack.addresses.appUrl}/#/events/${id}`)
    await actAs('Demo guest 1')
    await rsvpButton(page).click()
    await expect(button(page, 'Confirm RSVP')).toBeVisible()
    await expect(field(page, 'Your name')).toBeHidden()
    await button(page, 'Confirm RSVP').click()
    await expect(going(page)).toBeVisible()
    await expect(guestList(page).getByRole('listitem')).toHaveText([/Demo guest 1/])
  } finally {
    await stack.stop()
  }
})
