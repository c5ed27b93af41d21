import fc from 'fast-check'
import { expect, test } from 'vitest'
import { bigDecimal, formatBigDecimal, parseBigDecimal } from './big-decimal.ts'

const reformat = (text) => formatBigDecimal(parseBigDecimal(text)!)

test.each([
  ['0.000', '0'],
  ['-0', '0'],
  ['+1.50', '1.5'],
  ['.5', '0.5'],
  ['5.', '5'],
  ['1e3', '1000'],
  ['-12.5E-3', '-0.0125'],
  ['9'.repeat(35), `1${'0'.repeat(35)}`],
  [`0.${'6'.repeat(40)}`, `0.${'6'.repeat(33)}7`],
  [`-0.${'6'.repeat(40)}`, `-0.${'6'.repeat(34)}`],
  [`-0.${'142857'.repeat(7)}`, '-0.14285714285714285714285714285714285'],
  ['1_0', '10'],
])('reads %s as %s', (text, plain) => expect(reformat(text)).toBe(plain))

test.each(['', '.', '-', '1e', 'e1', '1.2.3', '0x10', '1,5', ' 1', 'NaN'])('refuses "%s"', (text) =>
  expect(parseBigDecimal(text)).toBeUndefined(),
)

const digits = fc.bigInt({ min: -(10n ** 50n), max: 10n ** 50n })
const exponent = fc.integer({ min: -80, max: 80 })

test('a positive number, printed, reads back the same', () => {
  const property = fc.property(fc.bigInt({ min: 0n, max: 10n ** 50n }), exponent, (d, e) => {
    expect(parseBigDecimal(formatBigDecimal(bigDecimal(d, e)))).toEqual(bigDecimal(d, e))
  })
  fc.assert(property, { seed: 1 })
})

test('equal positive numbers have one form, and all are within a unit of the 34th digit', () => {
  const property = fc.property(digits, exponent, (d, e) => {
    const value = bigDecimal(d, e)
    if (d > 0n) expect(bigDecimal(d * 1000n, e - 3)).toEqual(value)
    if (d === 0n) return
    const error = value.digits * 10n ** BigInt(value.exponent - e) - d
    expect(error ** 2n * 10n ** 66n).toBeLessThan(d ** 2n)
    expect(String(value.digits)).toMatch(/^(-\d?)?\d{0,33}[1-9]$/)
  })
  fc.assert(property, { seed: 2 })
})
