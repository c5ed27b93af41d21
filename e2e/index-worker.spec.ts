// The browser's index by itself, behind a public node. browser-index.spec.ts has it in the app.
import {
  openBareIndex,
  publishSnapshot,
  savedBlock,
  watchDownloads,
} from './support/browser-index.ts'
import { DAY, EVERY_FAULT, expect, NO_FAULTS, onGraphNode, test } from './support/index.ts'

test.use({ publicNetwork: true })
test.skip(onGraphNode, 'An outside Graph Node cannot follow skipped blocks.')

const AN_HOUR_OF_BASE = 1800

async function seatsIn(index, event) {
  const { data } = JSON.parse(await index.ask(`{ event(id: "${event.id}") { totalRSVPs } }`))
  return Number(data.event.totalRSVPs)
}

test.beforeEach(({ publicNode }) => publicNode.configure({ ...NO_FAULTS, maxLogRange: 500 }))

test('it catches up an hour in few calls, keeps that for another tab, and follows a reorg', async ({
  page,
  context,
  site,
  chain,
  stack,
  publicNode,
}) => {
  const event = await chain.createEvent()
  await publishSnapshot(site, stack.rpcUrl)
  for (let guest = 0; guest < 3; guest++) {
    await chain.passBlocks(AN_HOUR_OF_BASE / 3 - 1)
    await chain.rsvp(event)
  }
  const downloads = watchDownloads(page)
  const index = await openBareIndex(page, site)
  expect(await seatsIn(index, event)).toBe(3)
  expect(publicNode.traffic.calls).toBeLessThanOrEqual(10 + 3)
  await expect.poll(() => savedBlock(page)).toBe(await chain.blockNumber())

  publicNode.resetCounts()
  const other = await openBareIndex(await context.newPage(), site)
  expect(await seatsIn(other, event)).toBe(3)
  expect(publicNode.traffic.byMethod).toEqual({ eth_getBlockByNumber: 1 })
  expect(downloads).toHaveLength(1)

  publicNode.configure(EVERY_FAULT)
  await chain.reorg(1)
  for (const tab of [index, other]) await expect.poll(() => seatsIn(tab, event)).toBe(2)
  await chain.guests(event, 2)
  for (const tab of [index, other]) await expect.poll(() => seatsIn(tab, event)).toBe(4)
})

test('it takes a newer snapshot only when that is quicker, and outlives a damaged one', async ({
  page,
  site,
  chain,
  stack,
  publicNode,
}) => {
  const event = await chain.createEvent({ start: (await chain.now()) + 10 * DAY })
  const downloads = watchDownloads(page)
  async function visit() {
    publicNode.resetCounts()
    downloads.length = 0
    const seats = await seatsIn(await openBareIndex(page, site), event)
    await expect.poll(() => savedBlock(page)).toBe(await chain.blockNumber())
    return { seats, downloads: downloads.length, searches: publicNode.traffic.byMethod.eth_getLogs }
  }
  async function publishAfter(blocks) {
    await chain.passBlocks(blocks)
    await chain.rsvp(event)
    return publishSnapshot(site, stack.rpcUrl)
  }
  await publishSnapshot(site, stack.rpcUrl)
  await visit()

  await publishAfter(100)
  expect(await visit()).toEqual({ seats: 1, downloads: 0, searches: 1 })
  await publishAfter(24 * AN_HOUR_OF_BASE)
  expect(await visit()).toEqual({ seats: 2, downloads: 1, searches: undefined })
  const { store } = await publishAfter(24 * AN_HOUR_OF_BASE)
  site.serve(`snapshot/${store.file}`, new Uint8Array(store.bytes))
  publicNode.configure(NO_FAULTS)
  expect(await visit()).toMatchObject({ seats: 3, downloads: 2 })
})

test('a snapshot whose block was reorged is repaired, and one of another chain is refused', async ({
  page,
  newDevice,
  site,
  chain,
  stack,
  publicNode,
}) => {
  const event = await chain.createEvent()
  await chain.rsvp(event)
  await publishSnapshot(site, stack.rpcUrl)
  await chain.reorg(1)
  expect(await seatsIn(await openBareIndex(page, site), event)).toBe(0)

  const { page: fresh } = await newDevice()
  await fresh.context().route(publicNode.publicUrl, async (route) => {
    const reply = await publicNode.reply(route.request().postData() ?? '')
    await route.fulfill({ ...reply, body: reply.body.replace(/ash":"0x\w{4}/g, 'ash":"0xdead') })
  })
  const downloads = watchDownloads(fresh)
  publicNode.resetCounts()
  const index = await openBareIndex(fresh, site)
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(seatsIn(index, event)).rejects.toThrow('snapshot: The snapshot does not match')
  }
  expect(downloads).toHaveLength(1)
  expect(publicNode.traffic.calls).toBeLessThan(15)
})
