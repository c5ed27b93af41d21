import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import { guestList, openEvent } from './pages/rsvp.ts'
import { DAY, expect, type SubgraphProxy, type TestEvent, test } from './support/index.ts'

async function exportGuests(page: Page): Promise<string[]> {
  const saved = page.waitForEvent('download', { timeout: 120_000 })
  await page.getByRole('button', { name: 'Export CSV' }).click()
  const csv = readFileSync(await (await saved).path(), 'utf8')
  return csv.match(/^"?0x[0-9a-f]{40}/gm)!.map((cell) => cell.replace('"', ''))
}

/** Runs `disturb` after the second page of an export was made and before the third is asked for. */
function midExport(subgraph: SubgraphProxy, disturb: () => Promise<unknown>) {
  let pages = 0
  subgraph.delay(({ variables }) =>
    variables?.first === 1000 && ++pages === 2 ? disturb() : undefined,
  )
}

test('6,500 guests are all there where skip is capped, whatever happens mid-read', async ({
  page,
  chain,
  wallet,
  subgraph,
}) => {
  test.slow()
  const event = await chain.createEvent({ host: wallet.account, capacity: 7000, deposit: 0n })
  let guests = await chain.crowd(event, 6500)
  subgraph.capSkip(5000)
  await openEvent(page, event, wallet)
  await expect(guestList(page).getByTitle(guests.at(-1)!)).toBeVisible()
  expect(await guestList(page).getByRole('listitem').count()).toBeLessThan(40)
  await page.getByRole('link', { name: 'Manage' }).click()

  await test.step('guests arrive and leave', async () => {
    midExport(subgraph, async () => {
      await chain.write(event.host, 'release', [event.id, guests[0]])
      await chain.write(event.host, 'release', [event.id, guests[5000]])
      guests = [...guests.slice(1, 5000), ...guests.slice(5001), (await chain.rsvp(event)).address]
    })
    expect(await exportGuests(page)).toEqual(guests)
    expect(guests).toHaveLength(6499)
  })

  await test.step('the pinned block is reorged', async () => {
    await chain.rsvp(event)
    await expect(page.getByText(/6,?500/).first()).toBeVisible()
    midExport(subgraph, () => chain.reorg(1))
    expect(await exportGuests(page)).toEqual(guests)
  })

  await test.step('the pinned block is pruned', async () => {
    const pinned = await chain.blockNumber()
    midExport(subgraph, async () => {
      await chain.mine()
      subgraph.prune(pinned + 1)
      subgraph.requests.length = 0
    })
    expect(await exportGuests(page)).toEqual(guests)
    const pages = subgraph.requests.filter(({ variables }) => variables?.first === 1000)
    expect(pages.length, 'pages read after starting over').toBeGreaterThanOrEqual(8)
  })
})

test('every sort pages through tied keys while events arrive and leave', async ({
  page,
  chain,
}) => {
  const host = await chain.account()
  const name = `Twin ${host.address.slice(2, 10)}`
  const start = (await chain.now()) + DAY
  const twin = () => chain.createEvent({ host, name, start })
  const events: TestEvent[] = []
  while (events.length < 26) events.push(await twin())

  const links = page.getByRole('list', { name: 'Events' }).getByRole('link', { name })
  const shown = () =>
    links.evaluateAll((all) => all.map((link) => /0x[0-9a-f]{64}/.exec(`${link}`)![0]))
  const more = page.getByRole('button', { name: 'Show more events' })
  const byId = () => events.map(({ id }) => id).sort()
  const expected = {
    soonest: byId,
    latest: () => byId().reverse(),
    popular: () => byId().reverse(),
    name: byId,
    newest: () => events.map(({ id }) => id).reverse(),
  }

  for (const [sort, order] of Object.entries(expected)) {
    await page.goto(`/#/?q=${name}&seats=left&sort=${sort}`)
    await expect.poll(shown).toEqual(order().slice(0, 12))
    await more.click()
    await expect.poll(shown).toEqual(order().slice(0, 24))

    const leaving = events.findIndex(({ id }) => id === order()[3])
    await chain.cancelEvent(events.splice(leaving, 1)[0]!)
    events.push(await twin())
    await more.click()
    await expect.poll(shown).toEqual(order())
    await expect(more).toBeHidden()
  }
})

test('a refresh of the list never makes its button busy', async ({ page, chain }) => {
  const name = `Crowd ${(await chain.account()).address.slice(2, 10)}`
  const events: TestEvent[] = []
  while (events.length < 13) events.push(await chain.createEvent({ name, capacity: 5 }))
  await page.goto(`/#/?q=${name}&sort=newest`)
  const more = page.getByRole('button', { name: 'Show more events' })
  await expect(more).toBeEnabled()
  await expect(page.getByText('5 seats left')).toHaveCount(12)
  await more.evaluate((button) => {
    const note = () => button.setAttribute('data-was-busy', '')
    new MutationObserver(note).observe(button, { attributeFilter: ['aria-disabled'] })
  })
  await chain.rsvp(events.at(-1)!)
  await expect(page.getByText('4 seats left')).toBeVisible()
  await expect(more).not.toHaveAttribute('data-was-busy')
})
