import { parseEther, zeroAddress } from 'viem'
import { expectUsable } from './pages/guest.ts'
import {
  button,
  createdId,
  dialog,
  field,
  openManage,
  pressByKeyboard,
  tabTo,
} from './pages/manage.ts'
import { tray } from './pages/rsvp.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'

const utc = (text: string) => Date.parse(`${text}Z`) / 1000
const preview = (page) => page.getByRole('region', { name: 'Preview' })

async function detailsOf(chain, id) {
  await chain.indexed()
  const fields = 'name description link location timeZone revision'
  return (await chain.query(`{ event(id: "${id}") { ${fields} } }`)).event
}

test('a draft is previewed, survives a reload and a refusal, and is created by keyboard', async ({
  page,
  chain,
  wallet,
}) => {
  await page.goto('/#/new')
  await wallet.connect(page)
  await button(page, 'Create event').click()
  await expect(field(page, 'Event name')).toBeFocused()
  await expect(field(page, 'Event name')).toHaveAccessibleDescription('Give the event a name.')
  await expectUsable(page)

  await page.keyboard.type('Harbour swim')
  await page.keyboard.press('Tab')
  await page.keyboard.type('Bring a **towel**.')
  await field(page, 'Time zone').selectOption('Asia/Tokyo')
  await field(page, 'Starts').fill('2041-06-01T09:30')
  await expect(field(page, 'Ends')).toHaveValue('2041-06-01T12:30')
  await field(page, 'Capacity').fill('1,200')
  await tabTo(page, field(page, 'Deposit'))
  await page.keyboard.type(' 0,05 ETH ')
  await field(page, 'Website').fill('example.org/swim')
  await expect(preview(page).getByRole('heading')).toHaveText('Harbour swim')
  await expect(preview(page).locator('strong')).toHaveText('towel')
  await expect(preview(page)).toContainText('0.05 ETH deposit')

  await page.reload()
  await expect(button(page, 'Account menu')).toBeVisible()
  wallet.rejectNext()
  await field(page, 'Event name').press('Enter')
  await expect(tray(page)).toContainText('You declined')
  await expect(field(page, 'Event name')).toHaveValue('Harbour swim')

  await page.setViewportSize({ width: 360, height: 740 })
  await pressByKeyboard(page, button(page, 'Preview'))
  await expect(dialog(page)).toContainText('Harbour swim')
  await expectUsable(page)
  await page.keyboard.press('Escape')

  // The page is reloaded while the transaction waits for a block.
  await chain.automine(false)
  await pressByKeyboard(page, button(page, 'Create event'))
  await expect(tray(page)).toContainText('Waiting for the network')
  await page.reload()
  await expect(button(page, 'Create event')).toBeDisabled()
  await chain.automine(true)
  await chain.mine()
  const id = await createdId(page)

  const start = utc('2041-06-01T00:30')
  expect(wallet.sent).toHaveLength(1)
  expect(await chain.read('getEvent', [id])).toMatchObject({
    deposit: parseEther('0.05'),
    capacity: 1200,
    beneficiary: zeroAddress,
    start,
    end: start + 3 * HOUR,
    cutoff: start - DAY,
  })
  expect(await detailsOf(chain, id)).toMatchObject({
    description: 'Bring a **towel**.',
    link: 'https://example.org/swim',
    timeZone: 'Asia/Tokyo',
  })
  await page.goto('/#/new')
  await expect(field(page, 'Event name')).toHaveValue('')
})

test('doubtful amounts and times get a question, and nothing is sent until it is answered', async ({
  page,
  chain,
  wallet,
}) => {
  const cause = await chain.account()
  await page.goto('/#/new')
  await wallet.connect(page)
  await field(page, 'Event name').fill('Night market')
  await field(page, 'Currency').selectOption('other')
  await field(page, 'Token address').fill(cause.address)
  await button(page, 'Create event').click()
  await expect(field(page, 'Token address')).toHaveAccessibleDescription(/No token answers/)
  await field(page, 'Currency').selectOption(chain.dollar)

  const deposit = field(page, 'Deposit')
  await deposit.fill('0.0000001')
  await expect(deposit).toHaveAccessibleDescription(/at most 6 decimals.*never rounded/)
  await deposit.fill('1,000')
  await expect(deposit).toHaveAccessibleDescription(/Which do you mean\?/)

  const starts = field(page, 'Starts')
  await field(page, 'Time zone').selectOption('Europe/Berlin')
  await starts.fill('2041-03-31T02:30')
  await expect(starts).toHaveAccessibleDescription(/does not exist in Berlin/)
  await button(page, /Use 3:30/).click()
  await expect(starts).toHaveValue('2041-03-31T03:30')
  await starts.fill('2041-10-27T02:30')
  await expect(starts).toHaveAccessibleDescription(/happens twice in Berlin/)

  await page.getByRole('radio', { name: 'One address' }).check()
  await field(page, 'Receiving address').fill(cause.address.toUpperCase())
  await button(page, 'Create event').click()
  await expect(starts).toBeFocused()
  await expectUsable(page)
  await button(page, 'The second (UTC+01:00)').click()
  await button(page, 'Create event').click()
  await expect(deposit).toBeFocused()
  expect(wallet.sent).toEqual([])

  await button(page, /^1000 /).click()
  await button(page, 'Create event').click()
  const event = await chain.read<Record<string, string>>('getEvent', [await createdId(page)])
  expect(event).toMatchObject({ deposit: 1_000_000_000n, start: utc('2041-10-27T01:30') })
  expect([event.token, event.beneficiary].join().toLowerCase()).toBe(
    `${chain.dollar},${cause.address}`,
  )
})

test('a host edits an event, moves it, and duplicates it', async ({ page, chain, wallet }) => {
  const event = await chain.createEvent({ location: ' The boathouse ', timeZone: 'UTC' })
  await chain.guests(event, 2)
  await page.goto(`/#/events/${event.id}/edit`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/Only the host/)
  await wallet.connect(page, event.host)

  await field(page, 'Event name').fill('Rowing club supper')
  await page.reload()
  await expect(preview(page).getByRole('heading')).toHaveText('Rowing club supper')
  await button(page, 'Save changes').click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Manage Rowing club supper')
  expect(await detailsOf(chain, event.id)).toMatchObject({ revision: '0' })

  await pressByKeyboard(page, page.getByRole('link', { name: 'Edit details' }))
  await field(page, 'Location').fill('The pier')
  await expect(page.getByText('A new place affects 2 guests')).toBeVisible()
  await expectUsable(page)
  await button(page, 'Save changes').click()
  await expect(page).toHaveURL(/manage$/)
  expect(await detailsOf(chain, event.id)).toMatchObject({ location: 'The pier', revision: '1' })

  await openManage(page, event)
  await page.getByRole('link', { name: 'Duplicate' }).click()
  await expect(field(page, 'Location')).toHaveValue('The pier')
  await button(page, 'Create event').click()
  const copy = await createdId(page)
  expect(await chain.read('getEvent', [copy])).toMatchObject({
    deposit: event.deposit,
    capacity: event.capacity,
    seats: 0,
    start: event.start + 7 * DAY - (event.start % 60),
  })
  expect(await detailsOf(chain, copy)).toMatchObject({ name: 'Rowing club supper' })
})
