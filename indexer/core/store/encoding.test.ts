import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { bigDecimal, formatBigDecimal } from '../values/big-decimal.ts'
import { cellOutput, compareCells, decodeValue, encodeValue } from './encoding.ts'

const sign = (difference: bigint) => Number(difference > 0n) - Number(difference < 0n)

// Around a power of ten the length changes, and at 10 and 100 digits so does the length's own.
const integer = fc.oneof(
  fc.bigInt({ min: -(2n ** 256n), max: 2n ** 256n }),
  fc
    .tuple(fc.constantFrom(1n, -1n), fc.constantFrom(0n, 1n, 2n, 9n, 10n, 99n), fc.bigInt(-2n, 2n))
    .map(([side, power, offset]) => side * 10n ** power + offset),
)
const decimal = fc
  .tuple(fc.oneof(integer, fc.bigInt(-130n, 130n)), fc.integer({ min: -3, max: 3 }))
  .chain(([digits, near]) => fc.constantFrom(near, near * 2000).map((e) => bigDecimal(digits, e)))
const scaled = ({ digits, exponent }) => digits * 10n ** BigInt(exponent + 6000)

describe.each([
  { kind: 'BigInt', values: integer, exact: (value) => value, print: String },
  { kind: 'BigDecimal', values: decimal, exact: scaled, print: formatBigDecimal },
])('$kind', ({ kind, values, exact, print }) => {
  test('cells sort as the numbers do', () => {
    const property = fc.property(values, values, (a, b) => {
      const order = compareCells(encodeValue({ kind, value: a }), encodeValue({ kind, value: b }))
      expect(order).toBe(sign(exact(a) - exact(b)))
    })
    fc.assert(property, { seed: 3, numRuns: 2000 })
  })

  test('comes back unchanged, alone and in a list', () => {
    const property = fc.property(values, (value) => {
      const one = { kind, value }
      const list = { kind: 'List', value: [one, { kind: 'Null' }] }
      expect(decodeValue({ kind, isList: false }, encodeValue(one))).toEqual(one)
      expect(decodeValue({ kind, isList: true }, encodeValue(list))).toEqual(list)
      expect(cellOutput({ kind, isList: true }, encodeValue(list))).toEqual([print(value), null])
    })
    fc.assert(property, { seed: 4, numRuns: 300 })
  })
})

test('text sorts by its UTF-8 bytes, not its UTF-16 units', () => {
  expect(['😀', 'ｚ', 'a', 'B'].sort(compareCells)).toEqual(['B', 'a', 'ｚ', '😀'])
})
