import fc from 'fast-check'
import { expect, test } from 'vitest'
import { blockAtTime } from './block-at-time.ts'

async function search(time, last, timeOf) {
  const block = (number) => ({ number, timestamp: timeOf(number) })
  let reads = 0
  const found = await blockAtTime(time, block(0), block(last), async (number) => {
    reads++
    return block(number)
  })
  return { number: found?.number, reads }
}

test('finds the last block at or before any time, with ties and long pauses', async () => {
  const gaps = fc.array(fc.constantFrom(0, 0, 1, 12, 86_400), { minLength: 1, maxLength: 200 })
  await fc.assert(
    fc.asyncProperty(gaps, fc.nat(), fc.integer({ min: -1, max: 1 }), async (gaps, pick, off) => {
      let sum = 1000
      const times = gaps.map((gap) => (sum += gap))
      const time = times[pick % times.length] + off
      const expected = times.findLastIndex((other) => other <= time)
      const { number, reads } = await search(time, times.length - 1, (block) => times[block])
      expect(number).toBe(expected < 0 ? undefined : expected)
      expect(reads).toBeLessThanOrEqual(3 * Math.ceil(Math.log2(times.length + 1)))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a chain of steady pace takes two reads, however long it is', async () => {
  expect(await search(246_913_579, 400_000_000, (block) => block * 2)).toEqual({
    number: 123_456_789,
    reads: 2,
  })
})
