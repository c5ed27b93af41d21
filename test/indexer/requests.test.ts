// What the indexer asks of a public node, and that asking for less loses nothing.
import { toHex } from 'viem'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import {
  EVERY_FAULT,
  NO_FAULTS,
  passEmptyBlocks,
  startPublicNode,
} from '../../e2e/support/public-node/index.ts'
import { indexerOn, runCall, SENDER, startProbe } from './probe.ts'
import { startProxy } from './proxy.ts'

let probe

beforeAll(async () => {
  probe = await startProbe()
})
afterAll(() => probe?.close())

/** Deploys behind that URL. The head is polled only at the start, so that requests can be counted. */
async function indexAt(rpcUrl, manifest, pollIntervalMs = 10 ** 6) {
  const indexer = await indexerOn(probe, {
    networks: [{ name: 'localhost', rpcUrl }],
    pollIntervalMs,
  })
  onTestFinished(indexer.close)
  await indexer.deploy('probe', manifest)
  return indexer
}

async function publicNode(options) {
  const node = await startPublicNode(probe.url, options)
  onTestFinished(() => node.close())
  return node
}

const blockAt = (number) => probe.call('eth_getBlockByNumber', toHex(number), false)

/** Mines a handler that says what its log tells of its block, and gives what it should say. */
async function mineLog() {
  const { number, timestamp, hash, transactions } = await blockAt(
    await probe.mine(runCall(['detail'])),
  )
  return `${Number(number)} ${Number(timestamp)} ${hash} ${transactions[0]} 0`
}

/** Beyond these, a block's header is not fetched just to check its logs. */
const bury = () => probe.call('anvil_mine', 70)

test.each([
  ['from', () => SENDER],
  ['input', (_, sent) => `${(sent.input.length - 2) / 2}`],
  ['parent', (block) => block.parentHash],
  ['to', () => 'creation'],
  ['size', () => 'none'],
  ['baseFee', () => 'none'],
])('a handler that reads `%s`, which no log gives, runs again with it', async (field, expected) => {
  const manifest = await probe.manifestOf((all) => all.features.push('nonFatalErrors'))
  const first = await mineLog()
  const block = await blockAt(await probe.mine(runCall(['remember'], ['detail', field])))
  await bury()
  // Each field that can be null is, so that taking an absent one for a value would show.
  const proxy = await startProxy(probe.url, async (_, forward) => ({
    body: JSON.stringify((await forward()).body, (key, value) =>
      ['to', 'size', 'baseFeePerGas'].includes(key) ? null : value,
    ),
  }))
  onTestFinished(proxy.close)
  const indexer = await indexAt(proxy.url, manifest)
  const sent = await probe.call('eth_getTransactionByHash', block.transactions[0])
  expect(await indexer.lines('probe')).toEqual([first, '1 1', expected(block, sent)])
  expect(indexer.status('probe').health).toBe('healthy')
})

test('where logs have no time, headers are fetched without their transactions', async () => {
  const manifest = await probe.manifestOf()
  const expected = [await mineLog(), await mineLog()]
  await bury()
  const asked = []
  const proxy = await startProxy(probe.url, async (request, forward) => {
    asked.push(...[request].flat())
    const { body } = await forward()
    return {
      body: JSON.stringify(body, (key, value) => (key === 'blockTimestamp' ? undefined : value)),
    }
  })
  onTestFinished(proxy.close)
  expect(await (await indexAt(proxy.url, manifest)).lines('probe')).toEqual(expected)
  expect(asked.filter(({ params }) => params[1] === true)).toEqual([])
})

test('logs are not taken from a backend that lacks the newest blocks', async () => {
  const manifest = await probe.manifestOf()
  const expected = [await mineLog(), await mineLog()]
  const node = await publicNode(NO_FAULTS)
  const stale = { head: (await probe.head()) - 2, truncatesLogs: true }
  // A batch goes to one backend, so the header that is sent with a search is as stale as it is.
  let searches = 0
  const isWithSearch = (call) => node.calls[node.calls.indexOf(call) + 1]?.method === 'eth_getLogs'
  const lag = node.inject(
    (call) => searches < 4 && (call.method === 'eth_getLogs' ? ++searches > 0 : isWithSearch(call)),
    stale,
    99,
  )
  expect(await (await indexAt(node.url, manifest)).lines('probe')).toEqual(expected)
  expect(lag.hits).toBeGreaterThan(4)
})

test('the last block is indexed although the look that it caused met a lagging backend', async () => {
  const manifest = await probe.manifestOf()
  const expected = [await mineLog()]
  const old = await blockAt(await probe.head())
  let newerHeads = 0
  const proxy = await startProxy(probe.url, async (request, forward) => {
    const { body } = await forward()
    const isNewer = (answer) =>
      [request].flat().find(({ id }) => id === answer.id).params[0] === 'latest' &&
      Number(answer.result?.number) > Number(old.number)
    // The first to hear of the block is the watcher, and the second is the worker that it wakes.
    for (const answer of [body].flat().filter(isNewer)) if (++newerHeads === 2) answer.result = old
    return { body }
  })
  onTestFinished(proxy.close)
  const indexer = await indexAt(proxy.url, manifest, 500)
  expect(await indexer.lines('probe')).toEqual(expected)
  expected.push(await mineLog())
  const texts = async () =>
    (await indexer.query('probe', '{ lines { text } }')).data.lines.map(({ text }) => text)
  await expect.poll(texts, { timeout: 20_000 }).toEqual(expected)
  expect(newerHeads).toBeGreaterThan(2)
})

test('a long, quiet chain costs about a call for each range, and survives every fault', async () => {
  const manifest = await probe.manifestOf()
  const start = await probe.head()
  const expected = []
  for (let stretch = 0; stretch < 10; stretch++) {
    for (let count = 0; count <= stretch % 3; count++) expected.push(await mineLog())
    await passEmptyBlocks(probe.url, 6500)
  }
  const sound = await publicNode({ ...NO_FAULTS, maxLogRange: 500 })
  const indexer = await indexAt(sound.url, manifest)
  expect(await indexer.lines('probe')).toEqual(expected)
  expect(sound.traffic.calls).toBeLessThanOrEqual((1.25 * ((await probe.head()) - start)) / 500)

  // That block's header was never fetched.
  const { hash, parentHash } = await blockAt(expected[3].split(' ')[0] * 1)
  const meta = await indexer.query(
    'probe',
    `{ _meta(block: { hash: "${hash}" }) { block { parentHash } } }`,
  )
  expect(meta).toEqual({ data: { _meta: { block: { parentHash } } } })

  const faulty = await publicNode({ ...EVERY_FAULT, maxLogRange: 5000 })
  const battered = await indexAt(faulty.url, manifest, 200)
  for (let count = 0; count < 8; count++) expected.push(await mineLog())
  const texts = async () =>
    (await battered.query('probe', '{ lines { text } }')).data?.lines.map(({ text }) => text)
  await expect.poll(texts, { timeout: 120_000, interval: 200 }).toEqual(expected)
})
