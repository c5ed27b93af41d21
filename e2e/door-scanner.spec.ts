import { Door, nameOf, startingSoon, ticketText } from './pages/door.ts'
import { scan, typedUnder } from './pages/hand-scanner.ts'
import { button, dialog, field, openManage } from './pages/manage.ts'
import { expect, test } from './support/index.ts'

test('a hand scanner is read wherever the focus is, in any layout, and presses nothing', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent(await startingSoon(chain))
  const guests = await chain.guests(event, 16)
  const door = await Door.open({ page, wallet }, event)
  let inside = 0
  async function expectAdmitted(present) {
    const guest = guests[inside++]
    await present(await ticketText(chain, event, guest), guest)
    await door.expectResult('Welcome', guest)
    await door.expectUnsent(inside)
    await expect(door.search).toBeEmpty()
  }
  const scanAt = (target, keys, options?) =>
    expectAdmitted(async (ticket, { address }) => {
      await target.focus()
      await scan(page, keys(ticket, address), options)
    })
  const undo = button(page, `Undo ${nameOf(guests[0])}`)
  const link = page.getByRole('link', { name: 'Event page' })

  await expectAdmitted((_, guest) => button(page, `Check in ${nameOf(guest)}`).click())
  await expect(undo).toBeFocused()
  await scanAt(undo, (ticket) => `${ticket}\r`)
  await scanAt(button(door.result, 'Undo'), (ticket) => `${ticket}\r\n\r`, { layout: 'French' })
  await scanAt(door.sendButton, (ticket) => `${ticket} `, { layout: 'Greek, Windows' })
  await scanAt(link, (ticket) => `]Q1${ticket}\t\r`, { layout: 'Russian' })
  await scanAt(undo, (ticket) => `\r${ticket}`, { layout: 'Dvorak' })
  await scanAt(undo, (_, address) => `ethereum:${address}@1\r`, { layout: 'German' })
  await expect(door.result).toContainText('which anyone could show')

  await door.search.fill(guests.at(-1).address.slice(-8))
  await scanAt(door.search, (ticket) => `${ticket}\r`, { layout: 'German' })
  await scan(page, 'WIFI:S:The town hall;T:WPA;P:letmein;;\r', { layout: 'Czech' })
  await door.expectResult('Not a ticket')
  await expectAdmitted(async (ticket) => {
    await scan(page, ticket.slice(0, 14), { gapMs: 320 })
    await scan(page, `${ticket.slice(14)}\r`)
  })

  // With no suffix, one straight after another.
  const hurried = guests[inside++]
  await expectAdmitted(async (ticket) =>
    scan(page, (await ticketText(chain, event, hurried)) + ticket, { layout: 'Turkish Q' }),
  )

  // With no keys, as from a phone's input method. A scan that failed comes first.
  await expectAdmitted(async (ticket) => {
    await page.keyboard.insertText(typedUnder('Hungarian', ticket.slice(0, 50)))
    for (const part of typedUnder('Hungarian', ticket).match(/.{1,40}/g)) {
      await page.keyboard.insertText(part)
    }
  })
  await expectAdmitted((ticket) => door.enter(typedUnder('Greek', ticket)))
  await expectAdmitted((_, { address }) => door.enter(`eth:${address}`))

  await link.click()
  await scanAt(button(page, 'Leave and send later'), (ticket) => `${ticket}\r`)
  await expect(dialog(page)).toContainText(`Welcome${nameOf(guests[inside - 1])}`)
  await page.keyboard.press('Escape')
  expect(wallet.sent).toEqual([])

  await undo.press('Space')
  await door.expectResult('Undone', guests[0])
})

test('a scan on the manage page changes nothing there, and is taken to the door', async ({
  page,
  wallet,
  chain,
}) => {
  const event = await chain.createEvent(await startingSoon(chain))
  const guests = await chain.guests(event, 3)
  const tickets = await Promise.all(guests.map((guest) => ticketText(chain, event, guest)))
  await openManage(page, event, wallet)

  await button(page, `Check in ${nameOf(guests[2])}`).focus()
  await scan(page, `${tickets[0]}\r`, { layout: 'German' })
  await expect(page.getByText(`Scanned ${nameOf(guests[0])}`)).toBeVisible()

  await button(page, /^Capacity/).click()
  await field(page, 'Seats').fill('30')
  await field(page, 'Seats').press('End')
  await scan(page, `${tickets[1]}\r`)
  await expect(dialog(page)).toContainText('2 scans wait')
  await expect(field(page, 'Seats')).toHaveValue('30')
  await page.keyboard.press('Escape')

  await button(page, /^Cancel event/).click()
  await button(page, 'Cancel and refund everyone').focus()
  await scan(page, '4006381333931\r')
  await expect(dialog(page)).toContainText('Not a ticket')
  await page.keyboard.press('Escape')

  await button(page, /^Door staff/).click()
  await field(page, 'Their address').focus()
  await scan(page, `ethereum:${guests[2].address}@1\r`, { layout: 'French' })
  await expect(dialog(page)).toContainText(`That is ${guests[2].address}.`)
  await page.keyboard.press('Escape')

  // A browser that thinks itself offline asks no node, so the scans must wait for the list.
  await page.evaluate(() => Object.defineProperty(navigator, 'onLine', { value: false }))
  await page.getByRole('link', { name: 'Take them to the door' }).click()
  await new Door(page).expectUnsent(2)
  expect(wallet.sent).toEqual([])
})
