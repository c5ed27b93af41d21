import type { Page } from '@playwright/test'
import { expectUsable } from './pages/guest.ts'
import { DAY, expect, HOUR, test } from './support/index.ts'
import { watchScriptSize } from './support/script-size.ts'

const titles = (page: Page) => page.getByRole('list', { name: 'Events' }).getByRole('heading')

test('searches, filters and sorts, with all of it in the URL', async ({ page, chain }) => {
  const host = await chain.account()
  const tag = host.address.slice(2, 10)
  const now = await chain.now()
  const create = (name: string, start: number, more = {}) =>
    chain.createEvent({ host, name, start: now + start, description: `About ${tag}`, ...more })
  await create('Yesterday’s walk', 2 * HOUR)
  const early = await create('Cinema, 100% silent', 3 * DAY, { capacity: 1 })
  await create('Bread for 1000', 4 * DAY, { location: 'Old Mill' })
  const late = await create('Astronomy', 5 * DAY, { description: `${tag} under the stars` })
  await chain.rsvp(early)
  await chain.crowd(late, 2)
  await chain.skip(DAY)
  const [cinema, bread, astronomy] = [/Cinema/, /Bread/, /Astronomy/]
  const search = page.getByRole('searchbox', { name: 'Search events' })

  await page.goto('/')
  await search.fill(tag.toUpperCase())
  await expect(page).toHaveURL(new RegExp(`q=${tag.toUpperCase()}`))
  await expect(titles(page)).toHaveText([cinema, bread, astronomy])
  await expectUsable(page)

  for (const [sort, order] of Object.entries({
    latest: [astronomy, bread, cinema],
    popular: [astronomy, cinema, bread],
    newest: [astronomy, bread, cinema],
    soonest: [cinema, bread, astronomy],
    name: [astronomy, bread, cinema],
  })) {
    await page.getByLabel('Sort by').selectOption(sort)
    await expect(titles(page)).toHaveText(order)
  }
  await page.getByLabel('Seats left').click()
  await expect(titles(page)).toHaveText([astronomy, bread])
  await page.reload()
  await expect(titles(page)).toHaveText([astronomy, bread])
  await page.getByRole('radio', { name: 'Past' }).click()
  await expect(titles(page)).toHaveText([/Yesterday/])
  await page.goBack()
  await page.goBack()
  await expect(page.getByLabel('Seats left')).not.toBeChecked()

  for (const [words, found] of Object.entries({ mill: bread, STARS: astronomy, '100%': cinema })) {
    await search.fill(` ${words}  ${tag}`)
    await expect(titles(page)).toHaveText([found])
  }
  await search.fill(`${tag} _ \\ "}`)
  await expect(page.getByText('No upcoming events match')).toBeVisible()
  await page.getByRole('button', { name: 'Clear filters' }).click()
  await expect(search).toHaveValue('')

  await page.goto(`/#/?q=${tag}&block=${early.block}&sort=constructor&page=-3`)
  await expect(titles(page)).toHaveText([/Yesterday/, cinema])
  await titles(page).last().getByRole('link').press('Enter')
  await expect(page).toHaveURL(new RegExp(`${early.id}\\?block=${early.block}`))
})

test('a search ignores case, accents and punctuation, and a cancelled event is not upcoming', async ({
  page,
  chain,
  wallet,
}) => {
  const tag = wallet.address.slice(2, 10)
  const create = (name: string, more = {}) => chain.createEvent({ name, description: tag, ...more })
  await create('Übungsabend', { location: 'Große Straße' })
  await create('ΟΔΟΣ и Ёлка')
  await create('O’Brien’s co\u2011working ?!')
  await create('ｶﾞｲﾄﾞ a_b\\c')
  await create('かいと axbc')
  const cancelled = await create('Rained off')
  await chain.rsvp(cancelled, wallet.account)
  await chain.cancelEvent(cancelled)
  const search = page.getByRole('searchbox', { name: 'Search events' })

  await page.goto(`/#/?q=${tag}`)
  await expect(titles(page)).toHaveCount(5)
  for (const [words, found] of [
    ['übungsabend', /^Übung/],
    ['οδός елка', /^ΟΔΟΣ/],
    ['UBUNG strasse', /^Übung/],
    ['がいど', /a_b/],
    [`"o'brien's" co-working`, /Brien/],
    ['a_b\\', /a_b/],
  ] as const) {
    await search.fill(`${words} ${tag}`)
    await expect(titles(page)).toHaveText([found])
  }
  await search.fill('?!')
  await expect(titles(page)).toHaveText([/Brien/])

  await search.fill(`rained ${tag}`)
  await page.getByRole('button', { name: 'Search past events' }).click()
  await expect(page.getByRole('article')).toHaveText([/Rained off.*Cancelled/])
  await page.goto(`/#/accounts/${wallet.address}`)
  await expect(page.getByText('No upcoming events')).toBeVisible()
  await page.getByRole('radio', { name: 'Past' }).click()
  await expect(page.getByRole('article')).toHaveText([/Rained off.*Cancelled/])
})

test('pages through tied starts, and comes back to as many pages', async ({ page, chain }) => {
  const host = await chain.account()
  const start = (await chain.now()) + DAY
  const names = Array.from(
    { length: 14 },
    (_, index) => `${host.address.slice(2, 10)} no. ${index}`,
  )
  for (const name of names) await chain.createEvent({ host, name, start })

  await page.goto(`/#/?q=${host.address.slice(2, 10)}`)
  await expect(titles(page)).toHaveCount(12)
  await page.getByRole('button', { name: 'Show more events' }).click()
  await expect(titles(page)).toHaveCount(14)
  expect((await titles(page).allTextContents()).sort()).toEqual(names.toSorted())
  await expect(page.getByRole('button', { name: 'Show more events' })).toBeHidden()

  await titles(page).last().getByRole('link').click()
  await expect(page.getByRole('region', { name: 'Registration' })).toBeVisible()
  await page.goBack()
  await expect(titles(page)).toHaveCount(14)
})

test('shows the list with at most 170 kB of JavaScript, and says when it cannot', async ({
  page,
  chain,
  site,
  subgraph,
}) => {
  site.configure({ demo: undefined })
  const { name } = await chain.createEvent()
  const scriptSize = watchScriptSize(page)
  subgraph.down()
  await page.goto(`/#/?q=${name}`)
  await expect(page.getByText('Events cannot be shown right now')).toBeVisible()
  subgraph.restore()
  await expect(titles(page)).toHaveText([name])

  expect(await scriptSize()).toBeGreaterThan(100_000)
  expect(await scriptSize()).toBeLessThanOrEqual(170_000)
})
