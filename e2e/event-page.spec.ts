import { readFileSync } from 'node:fs'
import type { Page } from '@playwright/test'
import ICAL from 'ical.js'
import { expectUsable, FOREIGN_IMAGE } from './pages/guest.ts'
import { guestList, openEvent, registration } from './pages/rsvp.ts'
import { expect, HOUR, test } from './support/index.ts'

const about = (page: Page) => page.getByRole('region', { name: 'About' })

async function saveCalendar(page: Page) {
  const download = page.waitForEvent('download')
  await page.getByRole('button', { name: 'Add to calendar' }).click()
  const file = readFileSync(await (await download).path(), 'utf8')
  return new ICAL.Component(ICAL.parse(file)).getAllSubcomponents('vevent')
}

test('shows both clocks, Markdown, a link to share and a calendar file', async ({
  page,
  chain,
  context,
}) => {
  const start = Date.parse('2040-07-06T23:30:00Z') / 1000
  const event = await chain.createEvent({
    start,
    cutoff: start - 24 * HOUR,
    timeZone: 'Asia/Tokyo',
    description: '# Bring\n- a **mug**\n\nSee https://example.org/menu',
  })
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.goto(`/#/events/${event.id.toUpperCase()}`)

  await expect(page.getByText('Saturday, July 7, 2040')).toBeVisible()
  await expect(
    page.getByText(/8:30\sAM – 10:30\sAM GMT\+9 · event time \(Asia\/Tokyo\)/),
  ).toBeVisible()
  await expect(page.getByText(/July 6, 2040, 7:30\sPM – 9:30\sPM EDT · your time/)).toBeVisible()
  await expect(about(page).getByRole('heading', { name: 'Bring' })).toBeVisible()
  await expect(about(page).getByRole('strong')).toHaveText('mug')
  await expect(about(page).getByRole('link')).toHaveAttribute('href', 'https://example.org/menu')

  await page.getByRole('button', { name: 'Copy link' }).click()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  expect(link).toBe(new URL(`#/events/${event.id}`, page.url()).href)

  const [entry] = await saveCalendar(page)
  expect(new ICAL.Event(entry).startDate.toUnixTime()).toBe(start)
  expect(entry!.getFirstPropertyValue('url')).toBe(link)
  const alarms = entry!.getAllSubcomponents('valarm')
  expect(alarms.map((alarm) => `${alarm.getFirstPropertyValue('trigger')}`)).toEqual([
    '-PT1500M',
    '-PT60M',
  ])
})

test('whatever a host writes stays text and breaks nothing', async ({ page, chain, context }) => {
  const word = 'W'.repeat(200)
  const script = '<script>window.owned = 1</script><img src=x onerror="window.owned = 1">'
  const location = `${word}\r\nEND:VEVENT\r\nBEGIN:VEVENT`
  const event = await chain.createEvent({
    name: `<b>${word}`,
    description: `${script}\n\n[click](javascript:alert(1)) ![](data:text/html,x) [](https://example.org)\n\n    ${word}`,
    link: ' JavaScript:alert(1)',
    imageURL: 'https://dead.test/cover.png',
    location,
    timeZone: 'Mars/Olympus_Mons',
    capacity: 2 ** 32 - 1,
    deposit: 2n ** 128n - 1n,
    cutoff: 0,
  })
  await context.route('https://dead.test/**', (route) => route.abort())

  await page.goto('/#/?q=WWWW')
  await expect(page.getByRole('link', { name: event.name })).toBeVisible()
  await expectUsable(page)

  await openEvent(page, event)
  await expect(about(page)).toContainText(script)
  await expect(page.getByText('“Mars/Olympus_Mons”, is not a known one')).toBeVisible()
  await expect(page.getByText('your time (America/New York)')).toBeVisible()
  await expect(
    page.locator(`${FOREIGN_IMAGE}, main script, a[href*="alert"], a[href^="data"]`),
  ).toHaveCount(0)
  expect(await page.evaluate(() => 'owned' in window)).toBe(false)
  await expectUsable(page)
  const entries = await saveCalendar(page)
  expect(entries.map((entry) => entry.getFirstPropertyValue('location'))).toEqual([
    location.replaceAll('\r', ''),
  ])

  for (const description of ['>'.repeat(8000), `${'*'.repeat(4000)}a${'*'.repeat(4000)}`]) {
    await openEvent(page, await chain.createEvent({ description }))
    await expect(about(page)).toContainText(description)
  }
  await page.goto('/#/events/0x12')
  await expect(page.getByRole('heading', { name: 'There is no such event' })).toBeVisible()
})

test('a long guest list waits for nothing, renders little, and reaches its end', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ capacity: 450 })
  const guests = await chain.crowd(event, 450)
  let release = () => {}
  const released = new Promise<void>((resolve) => {
    release = resolve
  })
  subgraph.delay(({ operationName }) => (operationName === 'Event' ? undefined : released))
  await openEvent(page, event)
  await expect(registration(page)).toContainText('450 of 450 seats taken')
  release()

  await expect(guestList(page).getByTitle(guests.at(-1)!)).toBeVisible()
  await expect(async () => {
    await guestList(page).press('End')
    await expect(guestList(page).getByTitle(guests[0]!)).toBeVisible({ timeout: 1000 })
  }).toPass()
  const rows = guestList(page).getByRole('listitem')
  await expect(rows.last()).toHaveAttribute('aria-posinset', '450')
  expect(await rows.count()).toBeLessThan(40)

  await expect(page.getByRole('slider')).toBeVisible()
  await page.getByRole('button', { name: 'Skip the guests' }).press('Enter')
  await page.keyboard.press('Tab')
  await expect(page.getByRole('region', { name: 'Timeline' }).locator(':focus')).toHaveCount(1)
})

test('on a phone with no wallet, the page opens in a wallet app', async ({ browser, chain }) => {
  const event = await chain.createEvent()
  const page = await browser.newPage({
    isMobile: true,
    hasTouch: true,
    viewport: { width: 360, height: 740 },
  })
  await openEvent(page, event)
  await page.getByRole('button', { name: 'RSVP', exact: true }).tap()
  await page.getByRole('button', { name: 'Connect to continue' }).tap()
  const links = page.getByRole('link', { name: /^Open in/ })
  await expect(links).toContainText(['MetaMask', 'Coinbase Wallet', 'Trust Wallet'])
  for (const link of await links.all())
    await expect(link).toHaveAttribute('href', new RegExp(event.id))
  await page.close()
})
