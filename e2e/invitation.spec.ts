import { expectUsable } from './pages/guest.ts'
import { button, createdId, dialog, field } from './pages/manage.ts'
import { copied, headline, openWithNames } from './pages/people.ts'
import { going, openEvent, rsvpButton, startRsvp } from './pages/rsvp.ts'
import { Eavesdropper } from './support/eavesdropper.ts'
import { createFormEvent } from './support/forms.ts'
import { expect, test } from './support/index.ts'

const CALL = 'https://call.example.org/room-secret'

const announcements = (page) =>
  page.getByRole('region', { name: 'Announcements' }).getByRole('listitem')

test('an invitation link lets its holder join and read, until it is replaced', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const spy = new Eavesdropper(chain, await chain.blockNumber())
  spy.listen({ page, wallet })
  const name = `Circle ${Date.now()}`
  await page.goto('/#/new')
  await wallet.connect(page)
  await field(page, 'Event name').fill(name)
  await field(page, 'Deposit').fill('0.01')
  await page.getByRole('radio', { name: 'By invitation' }).check()
  await field(page, 'Private address or call link').fill(CALL)
  await button(page, 'Create event').click()
  const id = await createdId(page)
  await button(page, 'Share the invitation').click()
  const link = await copied(page, 'Copy invitation')
  await expect(dialog(page).getByAltText('QR code of the invitation link')).toBeVisible()
  await expectUsable(page)

  const [guest, late] = [spy.listen(await newDevice()), spy.listen(await newDevice())]
  await chain.createEvent({ name: `${name} in the open` })
  await guest.page.goto(`/#/?q=${name}`)
  await expect(guest.page.getByRole('article')).toHaveText([/in the open/])
  await guest.page.goto(`/#/events/${id}`)
  await expect(headline(guest.page, 'This event is by invitation')).toBeVisible()
  await expect(rsvpButton(guest.page)).toBeHidden()
  await expect(guest.page.getByText('Shown to those who open the invitation link.')).toBeVisible()

  await guest.page.goto(link)
  await expect(guest.page.getByRole('link', { name: CALL })).toHaveAttribute('href', CALL)
  await expect(guest.page).toHaveURL(new RegExp(`${id}$`))
  await guest.page.reload()
  await guest.wallet.connect(guest.page)
  await startRsvp(guest.page)
  await expect(going(guest.page)).toBeVisible()

  await button(page, 'Replace the link…').click()
  await button(page, /^Replace the link$/).click()
  await late.page.goto(link)
  await expect(headline(late.page, 'Your invitation link does not work')).toBeVisible()
  await expect.poll(() => copied(page, 'Copy invitation')).not.toBe(link)
  await late.page.goto(await page.evaluate(() => navigator.clipboard.readText()))
  await late.wallet.connect(late.page)
  await startRsvp(late.page)
  await expect(going(late.page)).toBeVisible()
  await spy.expectSecret(['room-secret', link.split('key=')[1]], name)
})

test('announcements show newest first, and a gated event’s only to its guests', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const event = await createFormEvent(chain, { access: 'INVITATION' })
  const spy = new Eavesdropper(chain, event.block)
  spy.listen({ page, wallet })
  await chain.write(event.host, 'announce', [event.id, 'Doors at six <b>sharp</b>', '0x'])
  const first = await chain.blockNumber()
  await openWithNames(page, event, wallet)
  for (const [text, isPublic] of [
    ['Bring slippers', true],
    ['The code is marmalade', false],
  ] as const) {
    await button(page, /^Announce/).click()
    await field(page, 'Announcement').fill(text)
    await field(page, 'Show it to everyone').setChecked(isPublic)
    await button(page, 'Post announcement').click()
    await expect(dialog(page)).toBeHidden()
  }
  await button(page, /^Invitation link/).click()
  const link = await copied(page, 'Copy invitation')

  const visitor = (await newDevice()).page
  await openEvent(visitor, event)
  await expect(announcements(visitor)).toHaveText([
    /Private\. Shown to those who open the invitation/,
    /Bring slippers/,
  ])
  await button(visitor, 'Show earlier announcements').click()
  await expect(announcements(visitor).last()).toContainText('Doors at six <b>sharp</b>')
  await visitor.goto(link)
  await expect(announcements(visitor).first()).toContainText('The code is marmalade')
  await expectUsable(visitor)
  await visitor.goto(`/#/events/${event.id}?block=${first}`)
  await expect(announcements(visitor)).toHaveText([/Doors at six/])
  await spy.expectSecret(['marmalade'], 'Bring slippers')
})
