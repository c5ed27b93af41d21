import { getAddress } from 'viem'
import { accentColors } from '../src/domain/accent.ts'
import { button, createdId, dialog, field } from './pages/manage.ts'
import { registration, rsvpButton } from './pages/rsvp.ts'
import { createFormEvent, joinAs } from './support/forms.ts'
import { expect, expectAccessible, screenshots, test } from './support/index.ts'

const SPAM = 'AIRDROP'

test('a site shows its own hosts’ events, and a stranger’s only as money behind a warning', async ({
  page,
  chain,
  site,
  wallet,
}) => {
  const host = await chain.account()
  const own = await chain.createEvent({ host })
  const hidden = await chain.createEvent({ host, name: `Hidden ${SPAM}` })
  const url = `https://${SPAM}.example/`
  const texts = { name: SPAM, description: SPAM, location: SPAM, timeZone: SPAM }
  const spam = await createFormEvent(chain, { ...texts, link: url, imageURL: url })
  await chain.write(spam.host, 'setProfile', [SPAM, url, url])
  await chain.write(spam.host, 'announce', [spam.id, SPAM, '0x'])
  await chain.write(spam.host, 'setCoHost', [spam.id, host.address, true])
  const guest = await joinAs(chain, spam, { name: SPAM, isPublic: true })
  site.configure({ site: { name: 'Demo Club', hosts: [host.address], hiddenEvents: [hidden.id] } })
  const seen: string[] = []
  await page.exposeFunction('noteSpam', (route: string) => seen.push(route))
  await page.addInitScript((word) => {
    const look = () =>
      new RegExp(word, 'i').test(document.documentElement.outerHTML) &&
      window.noteSpam(location.hash)
    new MutationObserver(look).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
    })
  }, SPAM)

  await page.goto(`/#/events/${spam.id}`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(
    'Demo Club does not list this event',
  )
  await expect(page).toHaveTitle('Unlisted event · Demo Club')
  await screenshots(page, 'unlisted-warning')
  await expectAccessible(page)
  await button(page, 'Open it anyway').click()
  await expect(registration(page)).toContainText('You cannot join it here')
  await expect(rsvpButton(page)).toBeHidden()
  await expect(
    page.getByRole('region', { name: 'Guest list', exact: true }).getByRole('listitem'),
  ).toHaveCount(1)
  await screenshots(page, 'unlisted-event')

  for (const [route, text] of [
    ['/', own.name],
    [`/?q=${SPAM.slice(0, 4)}`, 'No upcoming events match'],
    [`/events/${hidden.id}`, 'does not list this event'],
    [`/events/${spam.id}/manage`, 'Seats taken'],
    [`/events/${spam.id}/edit`, /leaves out an unlisted|Only the host/],
    [`/events/${spam.id}?block=${spam.block - 1}`, 'did not exist yet'],
    [`/accounts/${spam.host.address}?tab=hosted`, 'No hosted events'],
    [`/accounts/${host.address}?tab=hosted`, own.name],
    [`/accounts/${guest.address}`, 'Deposit held'],
    ['/new', 'shows only its own hosts’ events'],
  ] as const) {
    await page.goto(`/#${route}`)
    await expect(page.getByRole('main'), route).toContainText(text)
  }
  await page.goto('/#/')
  await expect(page.getByRole('link', { name: 'Create event' })).toBeHidden()
  await expect(page.getByRole('list', { name: 'Events' }).getByRole('listitem')).toHaveCount(1)

  await chain.cancelEvent(spam)
  await page.goto(`/#/events/${spam.id}`)
  await wallet.connect(page, guest)
  const [before, block] = [await chain.balance(guest), await chain.blockNumber()]
  await button(page, 'Collect').click()
  await expect(registration(page)).toContainText('has been returned')
  expect(await chain.balance(guest)).toBe(
    before + spam.deposit - (await chain.gasSpent(guest, block)),
  )
  expect(seen).toEqual([])
})

test('a host picks one of the site’s causes, which guests then see by name', async ({
  page,
  chain,
  site,
  wallet,
}) => {
  const cause = await chain.account()
  site.configure({
    site: {
      name: 'Demo Club',
      accent: '#0a7d55',
      causes: [{ name: 'Demo food bank', address: cause.address }],
    },
  })
  await page.goto('/#/new')
  await wallet.connect(page)
  await page.getByLabel('Event name').fill('Soup night')
  await field(page, 'Deposit').fill('0.01')
  await page.getByRole('radio', { name: 'Demo food bank' }).check()
  await screenshots(page, 'editor-causes')
  await button(page, 'Create event').click()
  const id = await createdId(page)
  expect(await chain.read('getEvent', [id])).toMatchObject({
    beneficiary: getAddress(cause.address),
  })

  await page.goto(`/#/events/${id}`)
  // This page was not written with the accent, so the app applies it.
  await expect(page.locator('html')).toHaveCSS(
    '--color-accent',
    accentColors('#0a7d55', 'light').accent,
  )
  await rsvpButton(page).click()
  await expect(dialog(page)).toContainText(/Demo food bank.*gains nothing/)
  await button(page, 'Confirm RSVP').click()
  await button(page, 'Get your ticket').click()
  await button(page, 'Sign to get your ticket').click()
  await expect(page.getByRole('img', { name: /^QR ticket/ })).toHaveAccessibleName(/Demo Club/)
  await screenshots(page, 'organiser-ticket')
})
