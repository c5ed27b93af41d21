import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SpanLimit } from './span-limit.ts'

/** How many requests it takes to search that many blocks, where `capAt` gives the node's limit. */
function requestsFor(blocks: number, capAt: (block: number) => number, refusal: string) {
  const limit = new SpanLimit()
  let requests = 0
  for (let from = 0; from < blocks; requests++) {
    const span = Math.min(blocks - from, limit.blocks)
    if (span > capAt(from)) limit.refuse(span, refusal)
    else {
      limit.accept(span)
      from += span
    }
  }
  return requests
}

test.each([
  ['eth_getLogs is limited to a 10,000 range', 10_000],
  ['You can make eth_getLogs requests with up to a 2K block range', 2000],
  ['range 50000 exceeds the limit of 500 blocks', 500],
])('"%s" costs one request', (refusal, cap) => {
  expect(requestsFor(50_000, () => cap, refusal)).toBe(50_000 / cap + 1)
})

test('a limit that is not stated, or is misstated, costs under a fifth more', () => {
  const refusal = fc.constantFrom('too wide', 'more than 100 results', 'range over 99,999 blocks')
  const property = fc.property(fc.integer({ min: 1, max: 50_000 }), refusal, (cap, message) => {
    expect(requestsFor(200 * cap, () => cap, message)).toBeLessThan(240)
  })
  fc.assert(property, { seed: 1 })
})

test('the range grows back after a busy stretch', () => {
  const capAt = (block) => (block < 100 ? 10 : Number.POSITIVE_INFINITY)
  expect(requestsFor(10_000_000, capAt, 'response size exceeded')).toBeLessThan(100)
})
