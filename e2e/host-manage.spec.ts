import { deployFixture, expectUsable, FOREIGN_IMAGE, watchGain } from './pages/guest.ts'
import {
  button,
  dialog,
  exportCsv,
  field,
  guestRow,
  nameOf,
  openManage,
  payouts,
  pressByKeyboard,
} from './pages/manage.ts'
import { guestList } from './pages/rsvp.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'

const CHECKED_IN = 3

test('a host releases, adds seats and staff, reschedules and cancels, by keyboard', async ({
  page,
  chain,
  wallet,
}) => {
  const start = Math.ceil((await chain.now()) / HOUR) * HOUR + 2 * DAY
  const event = await chain.createEvent({ capacity: 2, timeZone: 'UTC', start })
  const [leaver, stayer] = await chain.guests(event, 2)
  const queue = await chain.crowd(event, 3)
  const keeper = await chain.account()
  const gains = await Promise.all([leaver, stayer, ...queue].map((who) => watchGain(chain, who)))
  const press = (name) => pressByKeyboard(page, button(page, name))

  await openManage(page, event)
  await expect(page.getByText('Only the host can change this event')).toBeVisible()
  await expect(guestList(page).getByRole('listitem')).toHaveCount(5)
  await expect(button(page, /Check in|Reschedule/)).toHaveCount(0)
  await wallet.connect(page, event.host)
  await expect(page.getByRole('img', { name: /2 seats taken, 3 waiting/ })).toBeVisible()
  await expectUsable(page)

  await press(`More about ${nameOf(leaver)}`)
  await expect(dialog(page)).toContainText('Their seat goes to the first in line.')
  await expectUsable(page)
  await press('Release and refund')
  await expect(guestRow(page, queue[0])).toContainText('Going')
  await expect(guestRow(page, leaver)).toHaveCount(0)
  expect(await gains[0]()).toBe(event.deposit)

  await press(/^Capacity/)
  await field(page, 'Seats').fill('1')
  await page.keyboard.press('Enter')
  await expect(dialog(page)).toContainText('Guests already hold 2 seats')
  await field(page, 'Seats').fill('3')
  await expect(dialog(page)).toContainText('1 guest on the waitlist will get a seat.')
  wallet.rejectNext()
  await page.keyboard.press('Enter')
  await expect(dialog(page)).toContainText('You declined')
  await page.keyboard.press('Enter')
  await expect(dialog(page)).toHaveCount(0)
  await expect(button(page, 'Capacity 3 seats')).toBeFocused()
  await page.getByRole('radio', { name: 'Waitlist' }).check()
  await expect(guestList(page).getByRole('listitem')).toHaveText([
    `${nameOf(queue[2])}No. 1 in line`,
  ])
  await page.getByRole('radio', { name: 'All' }).check()

  await press(/^Door staff/)
  await field(page, 'Their address').fill(keeper.address.toUpperCase())
  await page.keyboard.press('Enter')
  await expect(button(page, `Remove ${nameOf(keeper)}`)).toBeVisible()
  await expectUsable(page)
  await page.keyboard.press('Escape')
  await wallet.switchAccount(keeper)
  await expect(page.getByText('You are door staff')).toBeVisible()
  await press(`Check in ${nameOf(stayer)}`)
  await press('Check in anyway')
  await expect(guestRow(page, stayer)).toContainText('Checked in')
  await wallet.switchAccount(event.host)
  await press(/^Door staff/)
  await press(`Remove ${nameOf(keeper)}`)
  await expect(dialog(page).getByRole('listitem')).toHaveCount(0)
  expect(await chain.read('isDoorStaff', [event.id, keeper.address])).toBe(false)
  await page.keyboard.press('Escape')

  await press(/^Reschedule/)
  await field(page, 'Starts').fill(new Date((start + DAY) * 1000).toISOString().slice(0, 16))
  await expect(dialog(page)).toContainText('A new time affects 3 guests')
  await expectUsable(page)
  await press('Save new times')
  await expect(dialog(page)).toHaveCount(0)
  expect(await chain.read('getEvent', [event.id])).toMatchObject({
    start: start + DAY,
    end: event.end + DAY,
    cutoff: event.cutoff + DAY,
  })

  await press(/^Cancel event/)
  await expect(dialog(page)).toContainText('0.01 ETH to each of 3 guests')
  await press('Cancel and refund everyone')
  await expect(payouts(page)).toContainText('Everyone has been paid')
  for (const gain of gains) expect(await gain()).toBe(event.deposit)
  await expectUsable(page)
})

test('settling pays what the preview said, and the page can be seen as it was', async ({
  page,
  chain,
  wallet,
}) => {
  const event = await chain.createEvent({ token: chain.dollar, deposit: 5_000_001n, capacity: 4 })
  const [excused] = await chain.crowd(event, 1)
  const later = { start: event.start + 60, end: event.end, cutoff: event.cutoff }
  await chain.write(event.host, 'reschedule', [event.id, later])
  const [first, second, absent, waiting] = await chain.crowd(event, 4)
  const beforeTheDoor = await chain.blockNumber()
  await chain.checkIn(event, [first, second])

  await chain.skipTo(event.end)
  await openManage(page, event, wallet)
  await expect(page.getByText(/Settling opens on/)).toBeVisible()
  await expect(button(page, /Review and settle|Reschedule/)).toHaveCount(0)
  await chain.skipTo(event.end + DAY)
  await pressByKeyboard(page, button(page, 'Review and settle'))
  await expect(dialog(page).getByRole('listitem')).toHaveText([
    /^2 guests who came2\.5 \w+ each/,
    /^1 no-show5\.000001 \w+, lost/,
    /^1 guest excused5\.000001 \w+, refunded/,
    /^1 guest on the waitlist5\.000001 \w+, refunded/,
    /^The host0\.000001 /,
  ])
  await pressByKeyboard(page, page.getByText('See it guest by guest'))
  const each = page.getByRole('region', { name: 'Guest by guest' }).getByRole('listitem')
  await expect(each.first()).toContainText(`${nameOf(absent)}loses 5.000001`)
  await expectUsable(page)
  await pressByKeyboard(page, button(page, 'Settle and pay out'))
  await expect(payouts(page)).toContainText('Everyone has been paid')

  const people = [first, second, absent, excused, waiting, event.host]
  const balances = await Promise.all(people.map((who) => chain.balance(who, chain.dollar)))
  expect(balances).toEqual([7_500_001n, 7_500_001n, 0n, 5_000_001n, 5_000_001n, 1n])
  expect(wallet.sent).toHaveLength(1)
  await expect(guestRow(page, absent)).toContainText('No-show')
  await expect(page.getByRole('region', { name: 'Turnout across events' })).toContainText(
    '67% came',
  )

  await page.goto(`/#/events/${event.id}/manage?block=${beforeTheDoor}`)
  await expect(page.getByRole('heading', { name: 'Every seat is taken' })).toBeVisible()
  await expect(guestList(page).getByRole('listitem')).toHaveText([
    ...Array(4).fill(/Going$/),
    /Waitlist$/,
  ])
  await expect(page.getByRole('img', { name: /1 waiting and 0 arrived/ })).toBeVisible()
  await expect(button(page, /Check in|Capacity|Cancel event|Copy invite/)).toHaveCount(0)
  const { rows } = await exportCsv(page)
  expect(rows.map((row) => row['Deposit status'])).toEqual(Array(5).fill('held'))
  await expectUsable(page)
})

test('anyone can refund a lapsed event, or record the lapse of an empty one', async ({
  page,
  chain,
  wallet,
}) => {
  const token = await deployFixture(chain, 'StrictToken')
  const event = await chain.createEvent({ token: token.address, deposit: 7_000_000n })
  const empty = await chain.createEvent({ start: event.start })
  const [blocked, guest] = await chain.crowd(event, 2)
  await token.call(event.host, 'blocklist', [blocked])
  await chain.skipTo(event.end + 14 * DAY)

  await openManage(page, event)
  await wallet.connect(page)
  await expect(payouts(page)).toContainText('2 guests are still owed 14 USDT (unverified)')
  await button(page, 'Pay everyone').click()
  await expect(payouts(page)).toContainText('Everyone has been paid')
  await expect(payouts(page)).toContainText('1 transfer did not go through')
  expect(await chain.balance(guest, token.address)).toBe(event.deposit)
  expect(await chain.read('credits', [blocked, token.address])).toBe(event.deposit)

  await page.goto(`/#/new?from=${event.id}`)
  await expect(field(page, 'Deposit')).toHaveValue('7')
  await expect(field(page, 'Token address')).toHaveValue(token.address)

  await openManage(page, empty)
  await expect(page.getByText('There were no guests')).toBeVisible()
  await button(page, 'Record the lapse').click()
  await expect(button(page, 'Record the lapse')).toHaveCount(0)
  await chain.indexed()
  expect(await chain.query(`{ event(id: "${empty.id}") { status } }`)).toEqual({
    event: { status: 'LAPSED' },
  })
})

test('hostile details stay text in the page, the editor and the CSV', async ({
  page,
  chain,
  wallet,
}) => {
  const name = `=HYPERLINK("x"),<script>alert(1)</script>${'W'.repeat(200)}`
  const event = await chain.createEvent({
    name,
    description: '<img src=x onerror=alert(1)>',
    link: 'javascript:alert(1)',
    location: 'W'.repeat(200),
    timeZone: 'Mars/Olympus_Mons',
  })
  const [guest] = await chain.crowd(event, 1)
  await openManage(page, event, wallet)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Manage ${name}`)
  await expect(guestRow(page, guest)).toBeVisible()
  await expectUsable(page)

  const { path, rows } = await exportCsv(page)
  expect(rows).toMatchObject([
    { Address: guest, Status: 'Going', Deposit: '0.01', Event: `'${name}` },
  ])
  await button(page, 'Check in from a list').click()
  await field(page, 'Choose a CSV file').setInputFiles(path)
  await expect(dialog(page)).toContainText('1 guest will be checked in')
  await page.keyboard.press('Escape')

  await button(page, 'Reschedule').click()
  await expect(dialog(page)).toContainText('All times are New York time.')
  await page.goto(`/#/new?from=${event.id.toUpperCase()}`)
  await expect(field(page, 'Event name')).toHaveValue(name)
  await expect(field(page, 'Website')).toHaveAccessibleDescription(/Enter a web address/)
  await expect(page.locator(`main script, ${FOREIGN_IMAGE}, a[href^="javascript"]`)).toHaveCount(0)
  await expectUsable(page)
})

test('with the index behind or gone, guests are still listed, checked in and paid', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  const event = await chain.createEvent()
  const [indexed] = await chain.crowd(event, 1)
  await subgraph.freeze()
  const [pasted, unpaid] = await chain.crowd(event, 2)
  await openManage(page, event, wallet)
  const { rows } = await exportCsv(page)
  expect(rows.map((row) => row.Address)).toEqual([indexed, pasted, unpaid])

  subgraph.down()
  await page.reload()
  await button(page, `Check in ${nameOf(indexed)}`).click()
  await button(page, 'Check in anyway').click()
  await expect(guestRow(page, indexed)).toContainText('Checked in')
  await button(page, 'Check in from a list').click()
  await field(page, 'Addresses').fill(pasted)
  await button(page, 'Check in 1 guest').click()
  await expect(guestRow(page, pasted)).toContainText('Checked in')
  expect(await chain.read('getGuest', [event.id, pasted])).toMatchObject({ status: CHECKED_IN })

  await button(page, 'Cancel event').click()
  await button(page, 'Cancel and refund everyone').click()
  await expect(payouts(page)).toContainText('Everyone has been paid')
  expect(await chain.balance(unpaid)).toBe(event.deposit)
})
