// One fault of a node or a wallet at a time, at the moment when it does most harm.

import { parseEther } from 'viem'
import { Door, startingSoon } from './pages/door.ts'
import { button } from './pages/manage.ts'
import {
  expectNeverSaid,
  going,
  openEvent,
  registration,
  rsvpButton,
  startRsvp,
  tray,
} from './pages/rsvp.ts'
import { DAY, expect, HOUR, NO_FAULTS, test } from './support/index.ts'

test.beforeEach(({ site, publicNode }) => {
  publicNode.configure(NO_FAULTS)
  site.useNode(publicNode.url)
})

test('an unsealed receipt, a missing block and a stale receipt are no news', async ({
  page,
  chain,
  wallet,
  publicNode,
}) => {
  const [early, stale] = [await chain.createEvent(), await chain.createEvent()]
  const noFalseAlarm = await expectNeverSaid(page, /reorganised|replaced|dropped/)
  const head = await chain.blockNumber()
  await openEvent(page, early, wallet)
  const unsealed = publicNode.inject('eth_getTransactionReceipt', { head, earlyReceipts: true }, 5)
  await startRsvp(page)
  await expect(tray(page)).toContainText('Mined: done')
  expect(unsealed.hits).toBe(5)
  const isOurBlock = ({ method, params }) =>
    method === 'eth_getBlockByNumber' && Number(params[0]) === head + 1
  const missing = publicNode.inject(isOurBlock, 'null', 4)
  await expect.poll(() => missing.hits).toBe(4)

  // Only the nonce is fresh.
  await openEvent(page, stale)
  const isLagging = ({ method }) => /Receipt|ByHash|Logs/.test(method)
  const lagging = publicNode.inject(isLagging, { head: head + 1, truncatesLogs: true }, Infinity)
  await startRsvp(page)
  await expect.poll(() => lagging.hits).toBeGreaterThan(20)
  lagging.remove()
  await expect(tray(page)).toContainText(`${stale.name}You are going.`)
  await noFalseAlarm()
})

test('a bundle whose call failed is no seat, and a declined upgrade leads to separate transactions', async ({
  page,
  chain,
  wallet,
}) => {
  const event = await chain.createEvent({ token: chain.dollar })
  await openEvent(page, event)
  await wallet.connect(page, await chain.account({ dollars: 2n * event.deposit }))
  const noFalseSuccess = await expectNeverSaid(page, /You are going/)
  wallet.failsInBundle = true
  await startRsvp(page)
  await expect(tray(page)).toContainText('the call inside failed, so nothing changed')
  await expect(rsvpButton(page)).toBeEnabled()
  await noFalseSuccess()

  Object.assign(wallet, {
    failsInBundle: false,
    signsTypedData: false,
    batching: true,
    declinesUpgrade: true,
  })
  for (const one of [event, await chain.createEvent({ token: chain.dollar })]) {
    await openEvent(page, one)
    await startRsvp(page)
    await expect(going(page)).toBeVisible()
  }
  expect(wallet.requests.filter(({ method }) => method === 'wallet_sendCalls')).toHaveLength(1)
  expect(await chain.balance(wallet, chain.dollar)).toBe(0n)
})

test('a rollup’s data fee counts towards the balance that is needed', async ({
  page,
  chain,
  wallet,
}) => {
  const oracle = '0x420000000000000000000000000000000000000F'
  const event = await chain.createEvent()
  // Answers every call with 1 ETH.
  await chain.rpc('anvil_setCode', [oracle, '0x670de0b6b3a764000060005260206000f3'])
  try {
    await openEvent(page, event)
    await wallet.connect(page, await chain.account({ balance: parseEther('0.5') }))
    await startRsvp(page)
    await expect(tray(page)).toContainText(
      /You need ≈1\.01\d* ETH for the deposit and the network fee/,
    )
    expect(wallet.sent).toEqual([])
  } finally {
    await chain.rpc('anvil_setCode', [oracle, '0x'])
  }
})

test('the chain’s time decides on a device that is an hour fast or slow', async ({
  page,
  chain,
  wallet,
}) => {
  const now = await chain.now()
  const event = await chain.createEvent({ cutoff: now + HOUR / 2, start: now + 3 * HOUR })
  await chain.rsvp(event, wallet.account)
  await page.clock.setSystemTime((now + HOUR) * 1000)
  await openEvent(page, event, wallet)
  await expect(button(page, 'Cancel RSVP')).toBeVisible()

  await page.clock.setSystemTime((now - HOUR) * 1000)
  await chain.skipTo(event.cutoff)
  await expect(button(page, 'Cancel RSVP')).toBeHidden()
  await expect(going(page)).toBeVisible()
})

test('a block that the gateway has pruned is not taken for one still to come', async ({
  page,
  chain,
  subgraph,
}) => {
  const event = await chain.createEvent()
  await chain.rsvp(event)
  await chain.mine(3)
  subgraph.actAsGateway()
  subgraph.prune(await chain.blockNumber())
  await page.goto(`/#/?block=${event.block}`)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(/has been pruned/)
  await expect(page.getByText('keeps only recent history')).toBeVisible()
  await page.goto(`/#/events/${event.id}?block=${event.block}`)
  await expect(page.getByText('whole pages only of the recent past')).toBeVisible()
  await expect(registration(page)).toContainText('1 of 20 seats taken')
})

test('a door’s copy as the first release stored it opens with no network, and catches up from the logs', async ({
  page,
  chain,
  subgraph,
  publicNode,
}) => {
  const event = await chain.createEvent()
  const guest = await chain.rsvp(event)
  const [log] = await chain.client.getLogs({ address: chain.contract })
  const { id, name, token, start, end, cutoff, capacity } = event
  const text = { description: '', link: '', imageURL: '', location: '', timeZone: '' }
  const totals = { seats: 1, checkedIn: 0, waiting: 0, atRisk: 1, revision: 0, status: 'OPEN' }
  const stored = {
    site: `${chain.id}:${chain.contract.toLowerCase()}`,
    event: {
      id,
      name,
      token,
      start,
      end,
      cutoff,
      capacity,
      deposit: event.deposit,
      host: event.host.address,
      ...text,
      ...totals,
    },
    guest: guest.address,
    last: { block: Number(log!.blockNumber), logIndex: 0, transactionHash: log!.transactionHash },
  }
  await page.goto('/robots.txt')
  await page.evaluate(async ({ site, event, guest, last }) => {
    localStorage.setItem(`turnout:door-keeper:v1:${site}:${event.id}`, JSON.stringify(event.host))
    const opening = indexedDB.open('turnout-door')
    opening.onupgradeneeded = () => {
      const copies = opening.result.createObjectStore('copies')
      const list = { guests: new Map([[guest, 'seated']]), staff: new Set(), last, readAt: 1 }
      copies.put(event, `v1:${site}:${event.id}:event`)
      copies.put(list, `v1:${site}:${event.id}:list`)
    }
    await new Promise((opened) => opening.addEventListener('success', opened))
  }, stored)
  await chain.rsvp(event)

  subgraph.down()
  const outage = publicNode.inject('*', 'outage', Infinity)
  await page.goto(`/#/events/${id}/door`)
  await expect(page.getByRole('heading', { level: 1 })).toContainText(name)
  await expect(page.getByText(/^0 of 1 /)).toBeVisible()
  outage.remove()
  await expect(page.getByText(/^0 of 2 /)).toBeVisible()
})

test('an offline door keeps the chain’s time, so a slow device does not take it for a rehearsal', async ({
  page,
  context,
  chain,
  wallet,
}) => {
  const event = await chain.createEvent(await startingSoon(chain))
  await chain.rsvp(event)
  await page.clock.setSystemTime(((await chain.now()) - DAY) * 1000)
  await Door.open({ page, wallet }, event)
  await expect(page.getByText('0 of 1 in')).toBeVisible()
  await context.setOffline(true)
  await page.reload()
  await expect(page.getByText('0 of 1 in')).toBeVisible()
})
