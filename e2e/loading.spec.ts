import { registration } from './pages/rsvp.ts'
import { expect, test } from './support/index.ts'

const APP_SCRIPT = '**/assets/app-*.js'

/** Keeps the app from starting until the function that it gives is called. */
async function holdApp(page) {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  await page.route(APP_SCRIPT, (route) => released.then(() => route.continue()))
  return release
}

test('an event’s cover and title show before the app, which uses the same answer', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ name: '<b>Early</b> & more' })
  const release = await holdApp(page)
  await page.goto(`/#/events/${event.id}`, { waitUntil: 'commit' })

  const preview = page.getByRole('status', { name: 'Loading the event' })
  await expect(preview).toHaveText(event.name)
  const cover = await preview.locator('img').getAttribute('src')
  await expect(page.getByText('Events people show up to')).toBeHidden()
  release()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(event.name)
  await expect(page.locator('main img')).toHaveAttribute('src', cover)
  expect(subgraph.requests.filter(({ operationName }) => operationName === 'Event')).toHaveLength(1)
})

test('the front page’s query is sent before the app has arrived, and only once', async ({
  page,
  chain,
  subgraph,
}) => {
  await chain.createEvent()
  // Other tests have moved the chain's time, and a device far from it would rightly ask again.
  await page.clock.setFixedTime(((await chain.now()) + 5) * 1000)
  const lists = () => subgraph.requests.filter(({ operationName }) => operationName === 'EventList')
  const release = await holdApp(page)
  await page.goto('/', { waitUntil: 'commit' })
  await expect.poll(lists).toHaveLength(1)
  release()
  await expect(page.getByRole('list', { name: 'Events' }).getByRole('link').first()).toBeVisible()
  expect(lists()).toHaveLength(1)
})

test('an early answer that has gone stale, or that failed, is asked for again', async ({
  context,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent({ capacity: 5 })
  for (const [seats, isDown] of [
    [1, false],
    [2, true],
  ]) {
    const page = await context.newPage()
    const release = await holdApp(page)
    if (isDown) subgraph.down()
    const answered = page.waitForResponse(subgraph.url)
    await page.goto(`/#/events/${event.id}`, { waitUntil: 'commit' })
    await answered
    subgraph.restore()
    await chain.rsvp(event)
    release()
    await expect(registration(page)).toContainText(`${seats} of 5 seats taken`)
    await expect(page.getByText('No events settled yet')).toBeVisible()
    await page.close()
  }
})

test('a page whose scripts do not arrive says so', async ({ page, pageErrors }) => {
  pageErrors.allow(/dynamically imported module/)
  await page.route(APP_SCRIPT, (route) => route.abort())
  await page.goto('/')
  await expect(page.getByRole('alert')).toContainText('Turnout could not be loaded')
})
