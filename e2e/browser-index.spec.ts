// A site with no subgraph service, or whose service fails, behind a public node.
import { SNAPSHOT_PATH } from '../cli/snapshot/path.ts'
import { expectUsable } from './pages/guest.ts'
import { button, expectBlock, expectTotals } from './pages/history.ts'
import { going, guestList, openEvent, registration, startRsvp } from './pages/rsvp.ts'
import { publishSnapshot } from './support/browser-index.ts'
import { expect, NO_FAULTS, onGraphNode, test } from './support/index.ts'

test.use({ publicNetwork: true })
test.skip(onGraphNode, 'An outside Graph Node cannot follow skipped blocks.')

const INDEX_FILES = /index-worker|sqlite3|snapshot\//
const browserIndex = { snapshot: SNAPSHOT_PATH }

const card = (page, event) => page.getByRole('article').filter({ hasText: event.name })
const search = (event) => `/#/?q=${event.name}`

function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { opened, open }
}

test.beforeEach(({ site, publicNode }) => {
  site.configure({ subgraphUrls: [], ipfsUrl: undefined, browserIndex })
  publicNode.configure({ ...NO_FAULTS, maxLogRange: 500 })
})

test('a guest joins before the index has arrived, which then serves lists, the past and the explorer', async ({
  page,
  context,
  site,
  chain,
  stack,
  wallet,
}) => {
  const event = await chain.createEvent({ capacity: 5 })
  await chain.rsvp(event)
  const before = await chain.blockNumber()
  await publishSnapshot(site, stack.rpcUrl)
  const download = gate()
  await context.route('**/*.bin', (route) => download.opened.then(() => route.continue()))

  await openEvent(page, event, wallet)
  await startRsvp(page)
  await expect(going(page)).toBeVisible()
  download.open()
  await expect(guestList(page).getByRole('listitem')).toHaveCount(2)

  await page.goto(`/#/events/${event.id}?block=${before}`)
  await expectBlock(page, before)
  await expect(registration(page)).toContainText('1 of 5 seats taken')
  await expectTotals(page, [1, 0, 0])
  await page.goto(search(event))
  await expect(card(page, event)).toContainText('3 seats left')
  await page.goto(`/#/accounts/${wallet.account.address}`)
  await expect(page.getByRole('region', { name: 'Money' })).toContainText('0.01 ETH')

  await page.getByRole('link', { name: 'Explore the data' }).click()
  await expect(page.getByText('Indexed in this browser')).toBeVisible()
  await expect(page.locator('tbody tr').first()).toBeVisible()
  await page.getByRole('link', { name: 'Manifest' }).click()
  await expect(page.getByRole('main')).toContainText(chain.contract)
})

test('an old snapshot shows what it has, and its progress, until it is current', async ({
  page,
  site,
  chain,
  stack,
  publicNode,
}) => {
  const host = await chain.account()
  const prefix = host.address.slice(2, 10)
  const older = await chain.createEvent({ host, name: `${prefix} in the snapshot` })
  const { block } = await publishSnapshot(site, stack.rpcUrl)
  await chain.passBlocks(40_000)
  const newer = await chain.createEvent({ host, name: `${prefix} since then` })
  const rest = gate()
  publicNode.inject(
    ({ params: [filter] }) => Number(filter?.fromBlock) > block.number + 33_000,
    { holdUntil: rest.opened },
    Number.POSITIVE_INFINITY,
  )

  await page.goto(`/#/?q=${prefix}`)
  await expect(card(page, older)).toBeVisible()
  const progress = page.getByRole('progressbar', { name: 'Catching up with the chain' })
  await expect(progress).toHaveAttribute('aria-valuenow', /^[1-9]\d$/)
  await expectUsable(page)
  rest.open()
  await expect(card(page, newer)).toBeVisible()
  await expect(progress).toBeHidden()
  await expect(page.getByText('Lists are running behind')).toBeHidden()
})

test('a damaged snapshot is named, the contract still answers, and a new one is taken up', async ({
  page,
  site,
  chain,
  stack,
  wallet,
  publicNode,
}) => {
  // On loopback the app polls briskly.
  site.useNode(publicNode.url)
  const event = await chain.createEvent()
  const { store } = await publishSnapshot(site, stack.rpcUrl)
  site.serve(`snapshot/${store.file}`, new Uint8Array(store.bytes))
  await openEvent(page, event, wallet)
  const notice = page.getByRole('status').filter({ hasText: 'snapshot of its events cannot be' })
  await expect(notice).toContainText(`damaged: ${store.file} does not match its checksum`)
  await startRsvp(page)
  await expect(going(page)).toBeVisible()

  await publishSnapshot(site, stack.rpcUrl)
  await expect(notice).toBeHidden()
  await expect(guestList(page).getByRole('listitem')).toHaveCount(1)
})

test('beside a subgraph service it loads only for a pruned past, or once the service fails', async ({
  page,
  context,
  site,
  chain,
  stack,
  subgraph,
  publicNode,
}) => {
  site.configure({ subgraphUrls: [subgraph.url] })
  site.useNode(publicNode.url)
  const event = await chain.createEvent({ capacity: 5 })
  await publishSnapshot(site, stack.rpcUrl)
  await chain.rsvp(event)
  const loaded = []
  context.on('request', (request) => INDEX_FILES.test(request.url()) && loaded.push(request.url()))
  await page.goto(search(event))
  await expect(card(page, event)).toContainText('4 seats left')
  const precached = await page.evaluate(async () => {
    await navigator.serviceWorker.register('./sw.js')
    await navigator.serviceWorker.ready
    const cache = await caches.open((await caches.keys())[0])
    return (await cache.keys()).map(({ url }) => url).join(' ')
  })
  expect(precached).toContain('config.json')
  expect(precached).not.toMatch(INDEX_FILES)
  expect(loaded).toEqual([])

  subgraph.prune(event.block + 1)
  await page.goto(`${search(event)}&block=${event.block}`)
  await expect(card(page, event)).toContainText('5 seats left')
  subgraph.requests.length = 0
  await button(page, 'Back to the present').click()
  await expect(card(page, event)).toContainText('4 seats left')
  await expect.poll(() => subgraph.requests.length).toBeGreaterThan(0)

  subgraph.down()
  await chain.rsvp(event)
  await page.reload()
  await expect(card(page, event)).toContainText('3 seats left')
  await expect(page.getByText('cannot be reached')).toBeHidden()
})
