import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { filesHolding } from '../cli/notify/test/files-holding.ts'
import { onLocalhost } from '../cli/ports.ts'
import { expectUsable, watchGain } from './pages/guest.ts'
import { button } from './pages/manage.ts'
import { test } from './pages/phone.ts'
import { going, openEvent } from './pages/rsvp.ts'
import { expect, onGraphNode, screenshots } from './support/index.ts'

test.skip(onGraphNode, 'The mail service and its inbox come with "turnout start".')

const emailField = (page: Page) => page.getByLabel('Email', { exact: true })

async function opening(page: Page, click: () => Promise<void>): Promise<Page> {
  const [opened] = await Promise.all([page.context().waitForEvent('page'), click()])
  return opened
}

/** Opens a mail in the inbox, and one of its links in a new tab. */
async function follow(inbox: Page, subject: string, link: string): Promise<Page> {
  await inbox.bringToFront()
  await inbox.getByText(subject).first().click()
  const mail = inbox.frameLocator('iframe')
  return opening(inbox, () => mail.getByRole('link', { name: link }).click())
}

test('a waiting guest hears of their seat, cancels in time, and unsubscribes without a trace', async ({
  page,
  chain,
  wallet,
  stack,
}) => {
  const email = 'waiting.guest@guests.example'
  const database = join(stack.dataDir!, 'notify')
  const event = await chain.createEvent({ capacity: 1 })
  const seated = await chain.rsvp(event)
  const gain = await watchGain(chain, wallet)
  // Mails link to the stack's own site.
  await page.goto(`${onLocalhost(stack.appUrl!)}/#/events/${event.id}`)
  await wallet.connect(page)
  await expect(button(page, 'Join waitlist')).toBeVisible()
  await expect(emailField(page)).toBeHidden()
  await button(page, 'Join waitlist').click()
  await page.getByRole('dialog').locator('[type=submit]').click()

  await emailField(page).fill(email)
  await screenshots(page, 'email-form')
  await button(page, 'Get updates by email').click()
  await expect(page.getByText('Check your inbox.')).toBeVisible()

  const inbox = await opening(page, () => page.getByRole('link', { name: 'Inbox' }).click())
  const confirmation = await follow(inbox, 'Confirm your email', 'Confirm')
  await expectUsable(confirmation)
  await button(confirmation, 'Confirm').click()
  await expect(confirmation.getByRole('heading')).toHaveText('You’ll get updates')

  await chain.write(seated, 'cancelRsvp', [event.id])
  const subject = `You have a seat: ${event.name}`
  const seat = await follow(inbox, subject, 'See your seat')
  await expect(going(seat)).toBeVisible()
  await expect(seat.getByText('You have asked for them.')).toBeVisible()
  await button(seat, 'Cancel RSVP').click()
  await button(seat, 'Give up seat').click()
  await expect.poll(gain).toBe(0n)

  const farewell = await follow(inbox, subject, 'Unsubscribe')
  await expect(farewell.getByRole('heading')).toHaveText('Unsubscribe?')
  expect(filesHolding(database, email)).not.toEqual([])
  await button(farewell, 'Unsubscribe').click()
  await expect(farewell.getByRole('heading')).toHaveText('You’re unsubscribed')
  for (const part of email.split('@')) expect(filesHolding(database, part)).toEqual([])
})

test('the account page’s form keeps what was typed through each failure, and needs a service', async ({
  page,
  chain,
  wallet,
  site,
}) => {
  await page.goto(`/#/accounts/${wallet.address}`)
  await wallet.connect(page)
  const submit = () => button(page, 'Get updates by email').click()
  await emailField(page).fill('host@guests')
  await submit()
  await expect(page.getByText('Enter one address')).toBeVisible()

  await emailField(page).fill('Host <host@guests.example>')
  wallet.rejectNext()
  await submit()
  await expect(page.getByRole('alert')).toHaveText('You declined, so nothing was sent.')
  await page.route('**/subscribe', (route) => route.abort())
  await submit()
  await expect(page.getByRole('alert')).toContainText('cannot be reached')
  await screenshots(page, 'email-account')

  await wallet.switchAccount(await chain.account())
  await expect(emailField(page)).toBeHidden()
  const event = await chain.createEvent()
  await chain.rsvp(event, wallet.account)
  site.configure({ notifyUrl: undefined })
  await openEvent(page, event)
  await page.reload()
  await expect(going(page)).toBeVisible()
  await expect(page.getByRole('heading', { name: 'Email updates' })).toBeHidden()
})

test('a passkey account signs for its updates', async ({ newPhone, chain, stack }) => {
  const phone = await newPhone()
  await openEvent(phone.page, await chain.createEvent({ deposit: 0n }))
  await phone.press(/^RSVP$/)
  await phone.press('RSVP with a passkey')
  await emailField(phone.page).fill('phone@phones.example')
  await phone.press('Get updates by email')
  await expect(phone.page.getByText('Check your inbox.')).toBeVisible()
  const inbox = async () => (await fetch(`${stack.inboxUrl}/api/email`)).text()
  await expect.poll(inbox).toContain('phone@phones.example')
})
