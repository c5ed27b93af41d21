import type { Page } from '@playwright/test'
import { deploySubgraph, uploadSubgraph } from '../cli/deploy/subgraph.ts'
import { releasedSubgraph } from '../cli/test/released.ts'
import { expectUsable } from './pages/guest.ts'
import { openEvent } from './pages/rsvp.ts'
import { DAY, expect, test } from './support/index.ts'
import { TestNode, until } from './support/node.ts'

const chart = (page: Page) => page.getByRole('region', { name: 'Turnout across events' })

test('rates count only guests who could forfeit', async ({ page, chain }) => {
  const [host, guest] = await chain.accounts(2)
  const start = (await chain.now()) + DAY
  const [empty, moved, free, lapsed] = [
    await chain.createEvent({ host, start, name: 'Empty' }),
    await chain.createEvent({ host, start: start + 1, name: 'Moved' }),
    await chain.createEvent({ host, start: start + 2, name: 'Free', deposit: 0n }),
    await chain.createEvent({ host, start: start + 3, name: 'Lapsed' }),
  ]
  for (const event of [empty, moved, free, lapsed]) await chain.rsvp(event, guest)
  await chain.crowd(empty, 6)
  const { end, cutoff } = moved
  await chain.write(host, 'reschedule', [moved.id, { start: moved.start, end: end - 1, cutoff }])
  await chain.checkIn(moved, (await chain.crowd(moved, 3)).slice(1))
  for (const event of [free, lapsed]) await chain.checkIn(event, await chain.crowd(event, 1))

  await chain.settle(empty)
  await openEvent(page, empty)
  await expect(page.getByText('1 event settled, at which no guest could forfeit.')).toBeVisible()
  await chain.skip(60)
  for (const { id } of [moved, free]) await chain.write(host, 'settle', [id])
  await expect(page.getByText('3 events settled, with 67% of 3 guests checked in.')).toBeVisible()

  await chain.skip(14 * DAY)
  await page.goto(`/#/accounts/${host.address}`)
  await expect(chart(page).getByRole('listitem')).toHaveText([
    /^LapsedNot counted.*1 of 2 came, with nothing at stake$/,
    /^FreeNot counted.*1 of 2 came, with nothing at stake$/,
    /^Moved67%.*2 of 3 came, besides 1 excused$/,
    /^EmptyNot counted.*Nobody checked in$/,
  ])
  await expect(chart(page)).toContainText('67% came: 2 of 3 guests who could forfeit')
  await expectUsable(page)
  await page.goto(`/#/accounts/${guest.address}`)
  await expect(page.getByText('Show-up rate').locator('..')).toContainText('No record yet')
})

test('rates and search still work with the subgraph of 0.1.0', async ({
  page,
  chain,
  stack,
  site,
}) => {
  const { adminUrl, ipfsUrl, contract } = stack
  const name = 'released'
  const manifest = releasedSubgraph({ network: 'localhost', contract, startBlock: 0 })
  const target = { kind: 'graph-node', name, adminUrl, ipfsUrl } as const
  await deploySubgraph(target, await uploadSubgraph(manifest, ipfsUrl))
  const subgraphUrl = new URL(name, stack.subgraphUrl).href
  site.configure({ subgraphUrls: [subgraphUrl] })
  const event = await chain.createEvent({ name: `Übung-${Date.now()}` })
  await chain.checkIn(event, (await chain.crowd(event, 4)).slice(1))
  await chain.settle(event)
  const older = new TestNode({ ...stack, subgraphUrl })
  await until('the older subgraph', () =>
    older.indexed().then(
      () => true,
      () => false,
    ),
  )

  await page.goto(`/#/?when=past&q=${event.name}`)
  await page.getByRole('link', { name: event.name }).click()
  const record = page.getByText('1 event settled, with 75% of 4 guests checked in.')
  await expect(record).toBeVisible()
  await page.reload()
  await expect(record).toBeVisible()
  await page.goto(`/#/accounts/${event.host.address}?block=${await chain.blockNumber()}`)
  await expect(chart(page)).toContainText('75% came')
})
