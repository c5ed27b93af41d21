import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseBlockNumber } from './block-param.ts'

it.each([
  ['0', 0],
  [' #42 ', 42],
  ['2147483647', 2 ** 31 - 1],
])('reads %j', (text, block) => {
  expect(parseBlockNumber(text)).toBe(block)
})

it.each(['', '-1', '1.5', '1e3', '0x10', '2147483648', 'latest'])('refuses %j', (text) => {
  expect(parseBlockNumber(text)).toBeUndefined()
})

it('gives nothing or a number that Graph Node accepts', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.bigInt().map(String), fc.nat().map(String)), (text) => {
      const block = parseBlockNumber(text) ?? 0
      expect(block).toBe(Math.abs(block | 0))
    }),
    { seed: 1, numRuns: 500 },
  )
})
