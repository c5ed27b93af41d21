import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readLogs } from './log-reader.ts'

const hex = (n) => `0x${n.toString(16)}`
const blocksOf = (logs) => logs.map(({ blockNumber }) => Number(blockNumber))
const RATE_LIMIT = { code: -32016, message: 'over rate limit' }

/** Each is a provider's refusal of a range over `cap` blocks. */
const NAMED_CAPS = {
  Base: (cap) => `eth_getLogs is limited to a ${cap.toLocaleString('en-US')} range`,
  Alchemy: (cap, from) =>
    `Under the Free tier plan, you can make eth_getLogs requests with up to a ${cap} block range. Based on your parameters, this block range should work: [${hex(from)}, ${hex(from + cap - 1)}]`,
  Infura: (cap, from, to) => `range ${to - from} exceeds limit of ${cap}`,
  geth: (cap) => `exceed maximum block range: ${cap}`,
  reth: (cap) => `query exceeds max block range ${cap}`,
  Avalanche: (cap, from, to) =>
    `requested too many blocks from ${from} to ${to}, maximum is set to ${cap}`,
  dRPC: (cap) => `ranges over ${cap} blocks are not supported on freetier`,
  Merkle: (cap) => `eth_getLogs range is too large, max is ${cap / 1000}k blocks`,
}
const UNNAMED_CAPS = ['block range is too wide', 'Block range limit exceeded.', 'limit exceeded']
const RESULT_CAPS = [
  (from, last) =>
    `query returned more than 10000 results. Try with this block range [${hex(from)}, ${hex(last)}].`,
  (from, last) => `query exceeds max results 20000, retry with the range ${from}-${last}`,
  (from, _, to) => `query exceeds max results 20000, retry with the range ${from}-${to}`,
  () => 'Log response size exceeded. You can make eth_getLogs requests with up to a 2K block range',
  () => 'logs matched by query exceeds limit of 10000',
]
const OUTAGES = [
  RATE_LIMIT,
  { code: 429, message: 'Your app has exceeded its compute units capacity.' },
  { code: -32005, message: 'daily request count exceeded, request rate limited' },
  { code: -32005, message: 'project ID request rate exceeded' },
  { code: -32007, message: '15/second request limit reached - reduce calls per second' },
  { code: -32011, message: 'no backend is currently healthy to serve traffic' },
  { code: -32603, message: 'Internal error' },
]

/** A node whose `turns` say what meets each request: a lag, an error, or no answer. */
function fakeNode({ at = [], head = 100_000, cap = Infinity, maxLogs = Infinity, ...rest } = {}) {
  const { turns = [], word = NAMED_CAPS.Base, tooMany = RESULT_CAPS[0], batches = true } = rest
  const all = at
    .toSorted((a, b) => a - b)
    .map((block, index) => ({ blockNumber: hex(block), logIndex: hex(index) }))
  const within = (from, to) => all.filter((l) => from <= l.blockNumber && l.blockNumber <= to)
  const refuse = (message) => ({ error: { code: -32000, message } })

  function answer({ method, params: [filter] }, { lag = 0, silent, error }) {
    const own = head - lag
    if (method === 'eth_blockNumber') return { result: hex(own) }
    if (error) return { error }
    const from = Number(filter.fromBlock)
    const to = filter.toBlock === 'latest' ? own : Number(filter.toBlock)
    if (to - from + 1 > cap) return refuse(word(cap, from, to))
    if (!silent && from > to) return refuse('invalid block range params')
    if (!silent && to > own) return refuse('block range extends beyond current head block')
    const logs = within(from, Math.min(to, own))
    if (logs.length <= maxLogs) return { result: logs.slice(0, rest.cutAt) }
    return refuse(tooMany(from, Math.max(from, logs[maxLogs].blockNumber - 1), to))
  }

  const node = { requests: 0, within }
  async function post(body) {
    const turn = turns[node.requests++] ?? rest.always ?? {}
    if (turn.down) throw new Error('fetch failed')
    if (turn.whole) return { id: null, error: turn.whole }
    if (!Array.isArray(body)) return { id: body.id, ...answer(body, turn) }
    if (!batches) return { id: null, ...refuse('batch requests are not supported') }
    return body.map((call) => ({ id: call.id, ...answer(call, turn) })).reverse()
  }
  node.read = (query, limits = {}) =>
    readLogs(post, limits, { filter: {}, pause: async () => {}, ...query })
  return node
}

test.each(Object.entries(NAMED_CAPS))("learns %s's cap from one refusal", async (_, word) => {
  const node = fakeNode({ cap: 2000, word, at: [7, 2006, 2007, 6006] })
  const limits = {}
  const read = await node.read({ from: 7, to: 6006 }, limits)
  expect([read.outcome, blocksOf(read.logs)]).toEqual(['complete', [7, 2006, 2007, 6006]])
  expect([limits, node.requests]).toEqual([{ maxBlocks: 2000 }, 4])
  await node.read({ from: 7, to: 6006 }, limits)
  expect(node.requests).toBe(7)
})

test.each(UNNAMED_CAPS)('shrinks on "%s", and starts there next time', async (message) => {
  const node = fakeNode({ head: 3e6, cap: 3000, word: () => message, at: [2_999_000] })
  const [query, limits] = [{ from: 0, newestFirst: true, until: () => true }, {}]
  const found = { outcome: 'found', covered: { from: 2_997_501, to: 3e6 } }
  expect([await node.read(query, limits), node.requests]).toMatchObject([found, 4])
  expect([await node.read({ ...query, to: 3e6 }, limits), node.requests]).toMatchObject([found, 5])
})

test.each(RESULT_CAPS)('a cap on results is not kept as one on blocks: %#', async (tooMany) => {
  const at = [10, 11, 12, 13, 14, 15, 90_000]
  const limits = {}
  const read = await fakeNode({ at, maxLogs: 4, tooMany }).read(
    { from: 0, maxRequests: 70 },
    limits,
  )
  expect([read.outcome, blocksOf(read.logs)]).toEqual(['complete', at])
  expect(limits.maxBlocks).toBeUndefined()
})

test('an answer that is cut off at a round number is read again in parts', async () => {
  const at = Array.from({ length: 1500 }, (_, block) => block)
  const read = await fakeNode({ at, cutAt: 1000 }).read({ from: 0, to: 1499 })
  expect(blocksOf(read.logs)).toEqual(at)
})

test.each([{ down: true }, ...OUTAGES.flatMap((error) => [{ error }, { whole: error }])])(
  '%j is waited out and teaches nothing',
  async (turn) => {
    const limits = {}
    const brief = fakeNode({ turns: [turn, turn], at: [5] })
    const read = await brief.read({ from: 0, to: 9000 }, limits)
    expect([read.outcome, blocksOf(read.logs), brief.requests]).toEqual(['complete', [5], 3])
    const lasting = await fakeNode({ always: turn }).read({ from: 0, to: 9000 }, limits)
    expect(lasting).toEqual({ outcome: 'failed', logs: [], error: expect.any(String) })
    expect(limits).toEqual({})
  },
)

test.each([true, false])('says how far a lagging node reached (silent: %s)', async (silent) => {
  const node = fakeNode({ head: 100, at: [50, 96, 99], always: { lag: 3, silent } })
  for (const newestFirst of [false, true]) {
    const read = await node.read({ from: 10, to: 100, newestFirst })
    expect(read).toMatchObject({ outcome: 'behind', covered: { from: 10, to: 97 } })
    expect(blocksOf(read.logs)).toEqual(newestFirst ? [96, 50] : [50, 96])
  }
  expect(await node.read({ from: 100 })).toEqual({ outcome: 'behind', logs: [] })
  expect(await node.read({ from: 98 })).toEqual({ outcome: 'complete', logs: [] })
})

test('reads up to the head in one request, and in two where batches are refused', async () => {
  const node = fakeNode({ head: 100, cap: 500, at: [99] })
  const covered = { from: 90, to: 100 }
  expect([await node.read({ from: 90 }), node.requests]).toMatchObject([{ covered }, 1])
  const [single, limits] = [fakeNode({ head: 100, at: [99], batches: false }), {}]
  expect(await single.read({ from: 90 }, limits)).toMatchObject({ covered, logs: [{}] })
  await single.read({ from: 90 }, limits)
  expect(single.requests).toBe(5)
})

test('gives up at once on a node that cannot search', async () => {
  const error = { code: -32601, message: 'the method eth_getLogs does not exist/is not available' }
  const node = fakeNode({ always: { error } })
  const failed = { outcome: 'failed', logs: [], error: error.message }
  expect([await node.read({ from: 0 }), node.requests]).toEqual([failed, 1])
})

test('on any schedule, the logs are exactly those of the blocks that it says it covered', async () => {
  const HEAD = 3000
  const nearHead = fc.integer({ min: HEAD - 8, max: HEAD })
  const block = fc.oneof(fc.nat(HEAD), nearHead)
  const turn = fc.oneof(
    { weight: 4, arbitrary: fc.record({ lag: fc.nat(6), silent: fc.boolean() }) },
    fc.constantFrom(
      {},
      { down: true },
      { whole: RATE_LIMIT },
      ...OUTAGES.map((error) => ({ error })),
    ),
  )
  const world = fc.record({
    at: fc.uniqueArray(block, { maxLength: 30, size: 'max' }),
    cap: fc.constantFrom(Infinity, 10, 500, 2000),
    word: fc.constantFrom(NAMED_CAPS.Base, NAMED_CAPS.Alchemy, ...UNNAMED_CAPS.map((m) => () => m)),
    maxLogs: fc.constantFrom(Infinity, 1, 5),
    tooMany: fc.constantFrom(...RESULT_CAPS),
    turns: fc.array(turn, { maxLength: 40, size: 'max' }),
  })
  const queries = fc.record({
    from: block,
    to: fc.option(fc.oneof(block, fc.constant(HEAD + 2)), { nil: undefined }),
    newestFirst: fc.boolean(),
    until: fc.constantFrom(undefined, (log) => log.blockNumber % 3 === 0),
    maxRequests: fc.integer({ min: 1, max: 60 }),
  })
  const outcomes = new Set()
  const property = fc.asyncProperty(world, queries, async (world, query) => {
    const { from, to, newestFirst, until, maxRequests } = query
    const node = fakeNode({ ...world, head: HEAD })
    const limits = {}
    const { outcome, logs, covered } = await node.read(query, limits)
    outcomes.add(outcome)

    const expected = covered ? node.within(covered.from, covered.to) : []
    expect(logs).toEqual(newestFirst ? expected.reverse() : expected)
    expect(node.requests).toBeLessThanOrEqual(maxRequests)
    expect(covered?.to ?? 0).toBeLessThanOrEqual(Math.min(HEAD, to ?? HEAD))
    if (world.cap === Infinity) expect(limits.maxBlocks).toBeUndefined()
    if (outcome === 'found') expect(logs.some(until)).toBe(true)
    if (outcome === 'found' && newestFirst && to !== undefined) expect(covered.to).toBe(to)
    if (outcome === 'complete' && from <= (to ?? HEAD - 6)) {
      expect(covered.from).toBe(from)
      expect(covered.to).toBeGreaterThanOrEqual(to ?? HEAD - 6)
    }
  })
  await fc.assert(property, { seed: 12, numRuns: 3000 })
  expect(outcomes.size).toBe(5)
})
