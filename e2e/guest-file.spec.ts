import { namehash } from 'viem'
import { deployFixture, expectUsable } from './pages/guest.ts'
import { button, dialog, field, openManage, pressByKeyboard } from './pages/manage.ts'
import { guestList } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

const SEATED = 2

test('a guest file is previewed, its bad rows are named, and the rest are checked in', async ({
  page,
  chain,
  wallet,
  site,
}) => {
  const event = await chain.createEvent({ capacity: 4 })
  const [ann, bo, early, absent, waiting] = await chain.crowd(event, 5)
  await chain.checkIn(event, [early])
  const names = await deployFixture(chain, 'OneName', [bo, 'guest.eth', namehash('guest.eth')])
  site.configure({ ens: { rpcUrl: chain.urls.rpcUrl, universalResolver: names.address } })
  const choose = (buffer: Buffer) =>
    field(page, 'Choose a CSV file').setInputFiles({
      name: 'door.csv',
      mimeType: 'text/csv',
      buffer,
    })
  await openManage(page, event, wallet)
  await pressByKeyboard(page, button(page, 'Check in from a list'))

  await choose(Buffer.alloc(5 * 1024 * 1024 + 1, 'a'))
  await expect(dialog(page).getByRole('alert')).toContainText('the limit is 5 MB')
  const lines = ['Who came', '', 'Name;Wallet;Note', `Zoé;${ann.toUpperCase()};late`, ';;']
  lines.push(
    `<img src=x>;${absent.slice(0, -1)};`,
    'Bo;Guest.eth;',
    `Cy;${early};`,
    `Di;${waiting};`,
  )
  lines.push(`Ed;${event.host.address};`, `Zoé;${ann};`)
  await choose(Buffer.from(`\uFEFF${lines.join('\r\n')}`, 'utf16le'))
  await expect(dialog(page)).toContainText('2 guests will be checked in')
  await expect(dialog(page)).toContainText('1 guest is already in. 1 repeat ignored.')
  await expect(page.getByRole('list', { name: 'Rows left out' }).getByRole('listitem')).toHaveText([
    /^Line 6: .* this has 39\.<img src=x>/,
    /^Line 9: On the waitlist/,
    /^Line 10: Not on the guest list/,
  ])
  await expectUsable(page)
  expect(wallet.sent).toEqual([])

  await pressByKeyboard(page, button(page, 'Check in 2 guests'))
  await expect(guestList(page).getByText('Checked in')).toHaveCount(3)
  for (const guest of [ann, bo]) expect(await chain.balance(guest)).toBe(event.deposit)
  expect(await chain.read('getGuest', [event.id, absent])).toMatchObject({ status: SEATED })
})
