import { SNAPSHOT_PATH } from '../../cli/snapshot/path.ts'
import { parseTicket } from '../../src/domain/ticket.ts'
import { watchRefunds } from '../pages/door.ts'
import { watchGain } from '../pages/guest.ts'
import { playStory } from '../pages/history.ts'
import { publishSnapshot, savedBlock } from '../support/browser-index.ts'
import { expect, HOUR, type TestEvent } from '../support/index.ts'
import { guest, host, test } from './fixtures.ts'
import type { Tab } from './tab.ts'

/** Signs the guest's ticket, and gives the code on the screen and the saved file. */
async function getTicket(tab: Tab, event: TestEvent) {
  await tab.open(`/events/${event.id}`)
  await tab.actAs(guest.address)
  await tab.press('Get your ticket')
  await tab.press('Sign to get your ticket')
  const code = await tab.scanScreen()
  expect(parseTicket(code)).toMatchObject({ ticket: { eventId: event.id, guest: guest.address } })
  return { code, file: await tab.save('Save as image') }
}

async function openDoor(tab: Tab, event: TestEvent): Promise<void> {
  await tab.open(`/events/${event.id}/door`)
  await tab.actAs(host.address)
  await tab.see('Ready to work offline')
}

test('a guest finds an event, RSVPs and cancels', async ({ tab, chain }) => {
  const event = await chain.createEvent({ name: 'Übungsabend in Łódź' })
  const gain = await watchGain(chain, guest)
  await tab.open('/')
  await tab.actAs(guest.address)
  await tab.enter('Search events', 'lodz ubungs')
  await tab.see('20 seats left')
  await expect.poll(() => tab.run(() => location.hash)).toContain('q=lodz')
  await tab.press(event.name)
  await tab.press('RSVP')
  await tab.press('Confirm RSVP')
  await tab.see('You’re going')
  expect(await gain()).toBe(-event.deposit)

  await tab.press('Cancel RSVP')
  await tab.press('Give up seat')
  await tab.see('0 of 20 seats taken')
  expect(await gain()).toBe(0n)
})

test('a saved ticket is read at a door with no network', async ({ tab, chain, network }) => {
  const event = await chain.createEvent({ host, start: (await chain.now()) + HOUR / 2 })
  await chain.rsvp(event, guest)
  const [walkIn, absent] = await chain.guests(event, 2)
  const expectRefunds = await watchRefunds(chain, event, [guest, walkIn, absent])
  const { file } = await getTicket(tab, event)
  expect(file.name).toMatch(/^Ticket-.*\.png$/)

  await openDoor(tab, event)
  await network.down()
  await tab.open(`/events/${event.id}/door`)
  await tab.see('0 of 3 in')
  await tab.upload(file)
  await tab.see('Welcome Demo guest 1')
  await tab.enter('Search guests', walkIn.address)
  await tab.see('2 check-ins not sent')

  await network.up()
  // A demo account, unlike a wallet, cannot connect without the node.
  await tab.actAs(host.address)
  await tab.press('Send')
  await tab.see('All check-ins are sent')
  await expectRefunds([1, 1, 0])
})

test('time travel shows a past block, steps, and comes back', async ({ tab, chain }) => {
  const { event, at } = await playStory(chain)
  await tab.open(`/events/${event.id}`)
  await tab.press('Time travel')
  await tab.enter('Block number', String(at.annJoined))
  await tab.see(`Block ${at.annJoined} · read-only`)
  await tab.see('1 of 2 seats taken')
  await tab.press('Step forward')
  await tab.see(`Block ${at.boJoined} · read-only`)
  await tab.see('2 of 2 seats taken')
  await tab.press('Back to the present')
  await tab.see('1 event settled, with 50% of 2 guests checked in.')
})

test('with no subgraph service, the browser’s index shows the past and follows the chain', async ({
  tab,
  site,
  chain,
  stack,
}) => {
  site.configure({ subgraphUrls: [], browserIndex: { snapshot: SNAPSHOT_PATH } })
  await publishSnapshot(site, stack.rpcUrl)
  const event = await chain.createEvent({ capacity: 5 })
  await chain.guests(event, 2)
  await tab.open(`/events/${event.id}?block=${event.block + 1}`)
  await tab.see('1 of 5 seats taken')

  await expect.poll(() => savedBlock(tab)).toBeGreaterThan(event.block)
  // The store that it saved is now the only one.
  site.serve(SNAPSHOT_PATH, null)
  await tab.open(`/?q=${event.name}`)
  await tab.see('3 seats left')
  await chain.rsvp(event)
  await tab.see('2 seats left')
})

test.describe('while resisting fingerprinting', { tag: '@firefox' }, () => {
  test.use({ firefoxPreferences: { 'privacy.resistFingerprinting': true } })

  test('a ticket shows and saves its code, and the door says that it cannot scan', async ({
    tab,
    chain,
  }) => {
    const event = await chain.createEvent({ host, start: (await chain.now()) + HOUR / 2 })
    await chain.rsvp(event, guest)
    const { code, file } = await getTicket(tab, event)
    await tab.see('the saved image holds only the code')
    await tab.showPicture(file.bytes)
    expect(await tab.scanScreen()).toBe(code)

    await openDoor(tab, event)
    await tab.press('Start camera')
    await tab.see('This browser blocks scanning')
  })
})
