import { utf8ToBytes } from '@noble/hashes/utils'
import { sealTo } from '../src/domain/sealed/envelope.ts'
import { Door, startingSoon } from './pages/door.ts'
import { expectUsable, FOREIGN_IMAGE } from './pages/guest.ts'
import {
  button,
  createdId,
  dialog,
  exportCsv,
  field,
  guestRow,
  openManage,
  payouts,
} from './pages/manage.ts'
import { copied, lockedNames, openWithNames, savedBy } from './pages/people.ts'
import { going, guestList, openEvent, rsvpButton } from './pages/rsvp.ts'
import { Eavesdropper } from './support/eavesdropper.ts'
import { ALLERGIES, createFormEvent, joinAs, MEAL, noteOf, PHOTOS } from './support/forms.ts'
import { DAY, expect, test } from './support/index.ts'

const rows = (page) => guestList(page).getByRole('listitem')

test('a guest’s name and answers reach the host alone, and can be corrected', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const event = await createFormEvent(chain, {
    questions: [MEAL, ALLERGIES, PHOTOS],
    token: chain.dollar,
    capacity: 5,
  })
  const spy = new Eavesdropper(chain, event.block)
  spy.listen({ page, wallet })
  const guest = spy.listen(await newDevice())
  await guest.wallet.switchAccount(await chain.account({ dollars: event.deposit }))
  await openEvent(guest.page, event, guest.wallet)
  await rsvpButton(guest.page).click()
  await field(guest.page, 'Your name').fill('Demo Ørn Égret')
  await field(guest.page, 'Allergies (optional)').fill('Quince')
  await button(guest.page, 'Confirm RSVP').click()
  await expect(field(guest.page, 'Meal')).toBeFocused()
  await expectUsable(guest.page)
  await field(guest.page, 'Meal').selectOption('Soup')
  await button(guest.page, 'Confirm RSVP').click()
  await expect(going(guest.page)).toBeVisible()
  expect(guest.wallet.sent).toHaveLength(1)
  await expect(rows(guest.page)).toHaveText([/^0x/])
  await chain.indexed()
  const first = await chain.blockNumber()

  await openWithNames(page, event, wallet)
  await expect(rows(page)).toHaveText([/Demo Ørn Égret.*Soup · Quince/])
  const meals = page.getByRole('list', { name: 'Meal' }).getByRole('listitem')
  await expect(meals).toHaveText(['Soup 1', 'Salad 0'])
  await expectUsable(page)
  await page.getByRole('searchbox').fill('egret DEMO')
  await expect(page.getByText('1 guest found')).toBeAttached()
  await page.getByRole('searchbox').fill('')
  await spy.expectSecret(['Égret', 'egret', 'Quince'], 'Photos are fine')

  await button(guest.page, 'Edit name and answers').click()
  await expect(field(guest.page, 'Allergies (optional)')).toHaveValue('Quince')
  await field(guest.page, 'Meal').selectOption('Salad')
  await field(guest.page, 'Photos are fine').check()
  await field(guest.page, 'Show it on the public guest list').check()
  await button(guest.page, 'Save').click()
  await expect(meals).toHaveText(['Soup 0', 'Salad 1'])
  await expect(guest.page.getByText('Demo Ørn Égret is going')).toBeVisible()
  expect((await exportCsv(page)).rows).toMatchObject([
    {
      Address: guest.wallet.address,
      Name: 'Demo Ørn Égret',
      'Q: Meal': 'Salad',
      'Q: Allergies': 'Quince',
      'Q: Photos are fine': 'Yes',
    },
  ])

  await page.goto(`/#/events/${event.id}/manage?block=${first}`)
  await expect(meals).toHaveText(['Soup 1', 'Salad 0'])
  await page.goto(`/#/events/${event.id}?block=${first}`)
  await expect(rows(page)).toHaveText([/^0x/])

  await openEvent(guest.page, await createFormEvent(chain))
  await rsvpButton(guest.page).click()
  await expect(field(guest.page, 'Your name')).toHaveValue('Demo Ørn Égret')
  await expect(field(guest.page, 'Show it on the public guest list')).not.toBeChecked()
})

test('a bad note shows as no name, and a name stays text', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const event = await createFormEvent(chain, { questions: [ALLERGIES] })
  const markup = '=1+1 <img src=x onerror=alert(1)>'
  const other = await chain.account()
  const honest = await joinAs(chain, event, {
    name: markup,
    isPublic: true,
    answers: { qallergy: other.address },
  })
  const stolen = await noteOf(chain, event, honest, { name: 'Demo Heron' })
  const name = { name: 'Demo Heron' }
  const nameless = [
    await chain.rsvp(event),
    await joinAs(chain, event, name, () => stolen),
    await joinAs(chain, event, name, (note) => ({
      ...note,
      name: `0x${note.name.slice(2, -2)}`,
      answers: '0x01',
    })),
    await chain.rsvp(event, other),
  ]
  const long = await sealTo(event.form.nameKey, utf8ToBytes('x'.repeat(125)), {
    ...event.scope,
    purpose: 'name',
    author: other.address,
  })
  await chain.write(other, 'setNote', [event.id, { ...stolen, name: long }])

  await openWithNames(page, event, wallet)
  await expect(guestRow(page, honest)).toContainText(markup)
  for (const guest of nameless) await expect(guestRow(page, guest)).toContainText('No name')
  const { path, rows: exported } = await exportCsv(page)
  expect(exported.map(({ Name }) => Name)).toEqual([`'${markup}`, '', '', '', ''])
  await button(page, 'Check in from a list').click()
  await dialog(page).locator('input[type=file]').setInputFiles(path)
  await expect(dialog(page)).toContainText('5 guests will be checked in')

  const guest = await newDevice()
  await guest.wallet.switchAccount(honest)
  await openEvent(guest.page, event, guest.wallet)
  await expect(rows(guest.page).last()).toContainText(markup)
  await expect(guest.page.locator(FOREIGN_IMAGE)).toHaveCount(0)
  await button(guest.page, 'Edit name and answers').click()
  await field(guest.page, 'Your name').fill(markup)
  await button(guest.page, 'Save').click()
  await expect(guest.page.getByText('The hosts have your new details.')).toBeVisible()
  await button(guest.page, 'Get your ticket').click()
  await button(guest.page, 'Sign to get your ticket').click()
  await expect(dialog(guest.page).getByAltText(`held by ${markup} · 0x`)).toBeVisible()
})

test('door staff get the names from their link, and never the answers', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  const event = await createFormEvent(chain, {
    ...(await startingSoon(chain)),
    questions: [ALLERGIES],
  })
  await joinAs(chain, event, { name: 'Demo Heron', answers: { qallergy: 'Quince' } })
  const staff = await newDevice()
  await chain.write(event.host, 'setDoorStaff', [event.id, staff.wallet.address, true])
  await openWithNames(page, event, wallet)
  await button(page, /^Door staff/).click()
  const link = await copied(page, 'Copy the door link')

  const door = await Door.open(staff, event, staff.wallet.account)
  await button(staff.page, 'Paste a link or key').click()
  await dialog(staff.page).getByRole('textbox').fill(link.slice(0, -3))
  await button(staff.page, 'Use this key').click()
  await expect(dialog(staff.page)).toContainText('There is no whole key in that.')
  await dialog(staff.page).getByRole('textbox').fill(link)
  await button(staff.page, 'Use this key').click()
  await expect(door.rows).toHaveText([/Demo Heron/])
  await expectUsable(staff.page)

  await openManage(staff.page, event)
  await expect(rows(staff.page)).toHaveText([/Demo Heron/])
  expect(JSON.stringify((await exportCsv(staff.page)).rows)).toMatch(/"Name":"Demo Heron"}/)
  await expect(staff.page.locator('body')).not.toContainText('Quince')
})

test('a host whose wallet cannot sign saves a key, and without it still runs the event', async ({
  page,
  chain,
  wallet,
  newDevice,
}) => {
  wallet.signsTypedData = false
  await page.goto('/#/new')
  await wallet.connect(page)
  await field(page, 'Event name').fill('Lost keys')
  await field(page, 'Deposit').fill('0.01')
  await button(page, 'Create event').click()
  const id = await createdId(page)
  const keyFile = `${await savedBy(page, 'Save your key')}`
  await expect(button(page, 'Save your key')).toBeHidden()

  const guest = await newDevice()
  await guest.page.goto(`/#/events/${id}`)
  await guest.wallet.connect(guest.page)
  await rsvpButton(guest.page).click()
  await field(guest.page, 'Your name').fill('Demo Heron')
  await button(guest.page, 'Confirm RSVP').click()
  await expect(rows(page)).toHaveText([/Demo Heron/])

  async function forget() {
    page.once('dialog', (question) => question.accept())
    await button(page, 'Account menu').click()
    await button(page, 'Forget this device’s keys').click()
    await expect(lockedNames(page)).toBeVisible()
    await expect(rows(page)).toHaveText([/^0x/])
  }
  await forget()
  await button(page, 'Paste a link or key').click()
  await dialog(page).getByRole('textbox').fill(keyFile)
  await button(page, 'Use this key').click()
  await expect(rows(page)).toHaveText([/Demo Heron/])

  await forget()
  await button(page, 'Show names').click()
  await expect(page.getByText('Your wallet did not give the key')).toBeVisible()
  await button(page, 'Lost the key?').click()
  await button(page, 'Use a new key').click()
  await expect(rows(page)).toHaveText([/No name/])
  await guest.page.reload()
  await button(guest.page, 'Edit name').click()
  await button(guest.page, 'Save').click()
  await expect(rows(page)).toHaveText([/Demo Heron/])

  await forget()
  const { end } = await chain.read<{ end: number }>('getEvent', [id])
  await chain.skipTo(end + DAY)
  await expect(button(page, 'Review and settle')).toBeVisible()
  await button(page, /^Check in 0x/).click()
  await expect(rows(page)).toHaveText([/Checked in/])
  expect((await exportCsv(page)).rows).toMatchObject([{ Address: guest.wallet.address, Name: '' }])
  await button(page, 'Review and settle').click()
  await button(page, 'Settle and pay out').click()
  await expect(payouts(page)).toBeVisible()
})

test('a host’s profile leads their events, with the address at hand', async ({
  page,
  chain,
  wallet,
}) => {
  const event = await createFormEvent(chain)
  await page.goto(`/#/accounts/${event.host.address}`)
  await wallet.connect(page, event.host)
  await button(page, 'Edit profile').click()
  await field(page, 'Name').fill('Demo Supper Club')
  await field(page, 'Website').fill('javascript:alert(1)')
  await button(page, 'Save profile').click()
  await expect(dialog(page)).toContainText('Enter a web address')
  await field(page, 'Website').fill('example.org/club')
  await expectUsable(page)
  await button(page, 'Save profile').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Demo Supper Club')

  await openEvent(page, event)
  const hosts = page.getByRole('region', { name: 'Hosted by' })
  await expect(hosts).toContainText(`Demo Supper Club${event.host.address.slice(0, 6)}`)
  await expect(hosts.getByRole('link', { name: 'example.org/club' })).toHaveAttribute(
    'href',
    'https://example.org/club',
  )
  await page.goto(`/#/events/${event.id}?block=${event.block}`)
  await expect(hosts).not.toContainText('Demo Supper Club')

  const other = await createFormEvent(chain)
  await chain.write(other.host, 'setCoHost', [other.id, event.host.address, true])
  await page.goto(`/#/accounts/${event.host.address}?tab=hosted`)
  await expect(page.getByRole('article')).toHaveCount(2)
})
