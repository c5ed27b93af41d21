import { createdId, field } from './pages/manage.ts'
import { expect, HOUR, test } from './support/index.ts'

test.use({ timezoneId: 'Europe/Kiev', permissions: ['clipboard-read', 'clipboard-write'] })

test('tracking tags reach no route and no copied link', async ({ page, chain, site }) => {
  const event = await chain.createEvent()
  const word = event.name.split(' ').at(-1)
  const copied = async () => {
    await page.getByRole('button', { name: 'Copy link' }).first().click()
    return page.evaluate(() => navigator.clipboard.readText())
  }
  await page.goto(`/?fbclid=x#/?q=${word}`)
  await expect(page.getByRole('searchbox')).toHaveValue(word)
  await page.getByRole('link', { name: event.name }).click()
  const link = new URL(`/#/events/${event.id}`, site.url).href
  expect(await copied()).toBe(link)

  await page.goto(`/?utm_source=a&block=1#/events/${event.id}?block=${event.block}&utm_medium=b`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
  await expect(page.getByRole('button', { name: 'Back to the present' })).toBeVisible()
  expect(await copied()).toBe(`${link}?block=${event.block}`)
})

test('a time is given once on one clock, with its last day and its zone’s current name', async ({
  page,
  chain,
  wallet,
}) => {
  const start = Date.parse('2040-07-07T10:00+03:00') / 1000
  const location = 'Hall B, or www.example.org/call'
  for (const [timeZone, shown] of [
    ['Europe/Athens', 'Europe/Athens'],
    ['Europe/Kiev', 'Europe/Kyiv'],
  ]) {
    const event = await chain.createEvent({ start, end: start + 23 * HOUR, timeZone, location })
    await page.goto(`/#/?q=${event.name}`)
    await expect(page.getByRole('article')).toContainText(/10:00\sAM GMT\+3 – Sun, Jul 8/)
    await page.getByRole('link', { name: event.name }).click()
    await expect(page.getByText(/Sat, Jul 7\s–\sSun, Jul 8, 2040/)).toBeVisible()
    await expect(page.getByText(/10:00\sAM – 9:00\sAM/)).toHaveText([new RegExp(`\\(${shown}\\)`)])
  }
  await expect(page.getByRole('link', { name: 'www.example.org/call' })).toBeVisible()

  await page.goto('/#/new')
  await wallet.connect(page)
  const [zone, city] = [field(page, 'Time zone'), field(page, 'Find it by city')]
  await expect(zone).toHaveValue('Europe/Kyiv')
  await expect(zone).not.toContainText(/Kiev|Calcutta|Saigon|Rangoon|Godthab|Katmandu/)
  await field(page, 'Event name').fill('Chai and chess')
  await field(page, 'Deposit').fill('0')
  await city.pressSequentially('Limassol')
  await expect(page.getByText('No such city is listed')).toBeVisible()
  await expect(zone).toHaveValue('Europe/Kyiv')
  await city.fill('bombay')
  await expect(zone).toHaveValue('Asia/Kolkata')
  await city.fill('kat')
  await city.press('Enter')
  await expect(zone).toHaveValue('Asia/Kathmandu')
  await page.getByRole('button', { name: 'Create event' }).click()
  await page.goto(`/#/events/${await createdId(page)}`)
  await expect(page.getByText('event time (Asia/Kathmandu)')).toBeVisible()
})
