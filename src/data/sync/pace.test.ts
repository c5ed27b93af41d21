import { expect, it } from 'vitest'
import { createLagMeter } from './lag.ts'
import { pollDelay } from './pace.ts'

const HOUR_MS = 3600_000

it.each([1, 3, 12])('keeps an idle hour under 150 requests when a poll costs %i', (cost) => {
  let requests = 0
  for (let now = 20_000; now < 20_000 + HOUR_MS; requests += cost) {
    now += pollDelay({ local: false, idleMs: now, quietMs: 0, cost })
  }
  expect(requests).toBeLessThan(150)
})

it('polls at most six times a minute for a busy person, and briskly for their own transaction', () => {
  const busy = { local: false, idleMs: 0, quietMs: 0, cost: 1 }
  expect(pollDelay(busy)).toBeGreaterThan(10_000)
  expect(pollDelay({ ...busy, awaitedMs: 0 })).toBe(1000)
  expect(pollDelay({ ...busy, awaitedMs: 60_000 })).toBe(pollDelay(busy))
})

it('calls an index behind only once a block has waited for it', () => {
  const lag = createLagMeter()
  lag.sawChainAt(10, 0)
  expect(lag.isBehind(9, 7000)).toBe(false)
  lag.sawChainAt(11, 7000)
  expect(lag.isBehind(9, 9000)).toBe(true)
  expect(lag.isBehind(10, 9000)).toBe(false)
})

it('does not wait for blocks that a reorg removed', () => {
  const lag = createLagMeter()
  lag.sawChainAt(12, 0)
  lag.sawChainAt(10, 1000)
  expect(lag.isBehind(10, 60_000)).toBe(false)
})
