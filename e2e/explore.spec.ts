import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import type { Page } from '@playwright/test'
import { collector, painter, printer } from '../examples/collectibles/seed.ts'
import { expectUsable } from './pages/guest.ts'
import { button, expectBlock, jumpToBlock, pastBar } from './pages/history.ts'
import { expect, test } from './support/index.ts'

test.use({ examples: true, permissions: ['clipboard-read', 'clipboard-write'] })

const rows = (page: Page) => page.locator('tbody tr')
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true })
const entity = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Entities' }).getByRole('link', { name, exact: true })

/** A column's cells, from the top. */
const column = (page: Page, name: string) =>
  rows(page).locator(`td:has(> span:text-is("${name}")) > div`)

async function filter(page: Page, field: string, condition: string, value: string) {
  await button(page, 'Filter').click()
  await page.getByLabel('Field').selectOption(field)
  await page.getByLabel('Condition').selectOption(condition)
  await page.getByLabel('Value').fill(value)
  await page.keyboard.press('Enter')
}

async function chooseSubgraph(page: Page, name: RegExp) {
  await page.getByRole('button', { name: /^Subgraph:/ }).click()
  await page.getByRole('dialog').getByRole('button', { name }).click()
}

async function copyQuery(page: Page, format: string): Promise<string> {
  await page.getByRole('radio', { name: format }).check()
  await page.getByRole('button', { name: /^Cop(y|ied)$/ }).click()
  return page.evaluate(() => navigator.clipboard.readText())
}

test('pages, orders and filters Turnout’s own subgraph, and gives the query', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ name: `It's "quoted" <b>`, capacity: 99 })
  const crowd = await chain.crowd(event, 30)
  const guests = () =>
    column(page, 'attendee')
      .getByRole('link')
      .evaluateAll((links) => links.map((link) => link.getAttribute('title')?.split(' ')[1]))
  await page.goto('/#/')
  await link(page, 'Explore the data').click()
  await entity(page, 'Event').click()

  await filter(page, 'deposit', 'is above', '0.5')
  await expect(page.getByRole('alert')).toContainText('deposit takes a whole number')
  await expectUsable(page)
  await page.keyboard.press('Escape')
  await filter(page, 'name', 'contains, in any case', `'S "QUOTED`)
  await expect(column(page, 'name')).toHaveText([event.name])

  await test.step('the copied query gives the same rows', async () => {
    const expected = { events: [{ id: event.id, name: event.name }] }
    expect(await chain.query(await copyQuery(page, 'GraphQL'))).toMatchObject(expected)
    const { stdout } = await promisify(execFile)('sh', ['-c', await copyQuery(page, 'curl')])
    expect(JSON.parse(stdout).data).toMatchObject(expected)
  })

  await test.step('pages stay put while rows arrive', async () => {
    await link(page, 'View rsvps').click()
    await button(page, 'sequence').click()
    await button(page, 'Descending').click()
    const newestFirst = crowd.toReversed()
    await expect.poll(guests).toEqual(newestFirst.slice(0, 25))
    await button(page, 'Next').click()
    await expect.poll(guests).toEqual(newestFirst.slice(25))
    await expectUsable(page)
    const [late] = await chain.crowd(event, 1)
    await page.reload()
    await expect(rows(page)).toHaveCount(5)
    await button(page, 'Previous').click()
    await expect.poll(guests).toEqual(newestFirst.slice(0, 25))
    await button(page, 'Refresh').click()
    await button(page, 'Previous').click()
    await expect.poll(guests).toEqual([late])
  })

  await test.step('time travel, down to a pruned block', async () => {
    await page.goto(`/#/explore?entity=Event&id=${event.id}&block=${event.block}`)
    const seats = page.locator('dt:has(> span:text-is("totalRSVPs")) + dd')
    await expect(seats).toHaveText('0')
    await button(page, 'Step forward').click()
    await expect(seats).toHaveText('30')
    subgraph.prune(event.block + 2)
    await page.reload()
    await button(page, `Go to block ${event.block + 2}`).click()
    await expect(seats).toHaveText('31')
  })
})

test('explores the three examples through introspection', async ({ page, stack, site }) => {
  // The fault proxy stands for one subgraph, and the chooser needs the whole node.
  site.configure({ subgraphUrls: [stack.subgraphUrl] })
  const urlOf = (name: string) => stack.subgraphUrl.replace(/turnout$/, `examples/${name}`)
  const user = ({ address }: { address: string }) =>
    page.getByTitle(`User ${address.toLowerCase()}`)
  await page.goto('/#/explore')

  await test.step('collectibles: relations, and the owner at any block', async () => {
    await page.getByRole('button', { name: /^Subgraph:/ }).click()
    await page.getByLabel('query URL').fill(urlOf('collectibles').replace('http://', ' '))
    await page.keyboard.press('Enter')
    await entity(page, 'Token').click()
    await expect(column(page, 'name')).toHaveText(['Harbour', 'Ferns 1/2', 'Ferns 2/2', 'Sketch'])
    await link(page, 'View transfers').first().click()
    await expect(rows(page)).toHaveCount(3)
    const resold = Number(await column(page, 'blockNumber').last().textContent())
    await page.getByTitle('Token 1').first().click()
    await expect(user(collector)).toBeVisible()

    await button(page, 'Time travel').click()
    await expect(page.getByLabel('Date and time')).toBeVisible()
    await jumpToBlock(page, resold)
    await expectBlock(page, resold)
    await button(pastBar(page), 'Step back').click()
    await expect(user(printer)).toBeVisible()
    await expectUsable(page)
    await user(painter).click()
    await link(page, 'View created').click()
    await expect(column(page, 'name')).toHaveText(['Harbour', 'Sketch'])
    await expectBlock(page, resold - 1)
  })

  await test.step('avatars: status and manifest', async () => {
    await chooseSubgraph(page, /^AvatarRegistry/)
    await expectBlock(page, undefined)
    await entity(page, 'Gravatar').click()
    await filter(page, 'displayName', 'contains', '狐')
    await expect(column(page, 'displayName')).toHaveText(['Demo 狐'])
    await link(page, 'Status').click()
    await expect(page.getByRole('main')).toContainText(/Healthy.*Network\s*localhost/)
    await page.getByRole('link', { name: /^Qm/ }).click()
    await expect(page.getByRole('heading', { name: 'AvatarRegistry' })).toBeVisible()
    await expectUsable(page)
    await link(page, 'Schema').click()
    await expect(page.getByRole('region', { name: 'File' })).toContainText('type Gravatar')
    await page.getByLabel('CID').fill('nonsense')
    await page.keyboard.press('Enter')
    await expect(page.getByRole('alert')).toContainText('is not a CID')
  })

  await test.step('promises: lists of values', async () => {
    await chooseSubgraph(page, /^PromiseFactory/)
    await entity(page, 'ActivePromise').click()
    await filter(page, 'partyHandles', 'contains', 'library')
    await expect(column(page, 'partyHandles')).toHaveText(['library, school, bakery'])
    await page.getByRole('button', { name: /^Remove the filter/ }).click()
    await expect(rows(page)).toHaveCount(2)
  })
})

test('names what is wrong with a link or an endpoint', async ({
  page,
  stack,
  newSubgraphProxy,
}) => {
  const other = await newSubgraphProxy()
  const open = (search: Record<string, string>) =>
    page.goto(`/#/explore?${new URLSearchParams(search)}`)
  for (const [search, message] of [
    [{ entity: 'Cow' }, 'no entity “Cow”'],
    [{ entity: 'Event', where: '{"name' }, 'filter in this link is not whole'],
    [{ endpoint: 'javascript:alert(1)' }, 'not an http or https URL'],
    [{ endpoint: stack.statusUrl }, 'no subgraph entities'],
    [{ endpoint: `${stack.subgraphUrl}-missing` }, 'does not exist'],
    [{ endpoint: other.url, block: '2000000000' }, 'This block is not indexed yet'],
  ] as const) {
    await open(search)
    await expect(page.getByRole('alert')).toContainText(message)
  }

  other.down()
  await open({ endpoint: other.publicUrl })
  await expect(page.getByRole('alert')).toContainText('cannot be reached')
  other.restore()
  await button(page, 'Try again').click()
  await expect(entity(page, 'Event')).toBeVisible()

  await other.fail()
  await entity(page, 'Account').click()
  await expect(page.getByRole('alert')).toContainText('stopped with an error')
})
