import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { amountText, parseAmount, parseCount } from './amount.ts'

const ETH = { symbol: 'ETH', decimals: 18 }
const USDC = { symbol: 'USDC', decimals: 6 }
const seeded = { seed: 18, numRuns: 500 }
const amount = (value) => ({ kind: 'amount', value })
const error = (text) => ({ kind: 'error', message: expect.stringContaining(text) })

describe('an amount', () => {
  test.each([
    '0,05',
    '0.05',
    '.05',
    ',05',
    ' 0.05 ETH ',
    '0.05eth',
    'ETH 0,05',
    '0,050',
    '00.05',
    '0.05\u00a0ETH',
    '\u200e0.05',
    '０．０５',
    `0.05${'0'.repeat(30)}`,
  ])('%j is five hundredths', (text) => {
    expect(parseAmount(text, ETH)).toEqual(amount(5n * 10n ** 16n))
  })

  test.each([
    ['0', 0n],
    ['5.', 5_000_000n],
    ['1 000', 1_000_000_000n],
    ['1,000.5', 1_000_500_000n],
    ['1.000,5', 1_000_500_000n],
    ['1’000.5', 1_000_500_000n],
    ['1,000,000', 10n ** 12n],
    ['10,00,000', 10n ** 12n],
    ['1000,500', 1_000_500_000n],
    ['0.000001', 1n],
  ])('%j is exact', (text, value) => {
    expect(parseAmount(text, USDC)).toEqual(amount(value))
  })

  test.each(['1,000', '1.000', '1,000 USDC'])('%j gets a question', (text) => {
    expect(parseAmount(text, USDC)).toEqual({
      kind: 'ambiguous',
      readings: [
        { value: 1_000_000n, text: '1' },
        { value: 1_000_000_000n, text: '1000' },
      ],
    })
  })

  test.each([
    ['0.0000001', 'at most 6 decimals'],
    ['', 'Enter an amount'],
    ['-1', 'negative'],
    ['5 ETH', 'in USDC, not “ETH”'],
    ['$5', 'in USDC, not “$”'],
    ['5k', 'in USDC, not “k”'],
    ['1e3', 'Write a number'],
    ['0x10', 'Write a number'],
    ['1.2.3', 'Write a number'],
    ['1,00,0', 'Write a number'],
    ['.', 'Write a number'],
    ['9'.repeat(40), 'too large'],
    ['1'.repeat(1_000_000), 'too long'],
  ])('is refused with its cause (%#)', (text, cause) => {
    expect(parseAmount(text, USDC)).toEqual(error(cause))
  })

  test('reads back as written, with either decimal mark', () => {
    const values = fc.oneof(fc.bigInt(0n, 2n ** 128n - 1n), fc.bigInt(0n, 999_999n))
    const property = fc.property(
      values,
      fc.nat(24),
      fc.constantFrom('.', ','),
      (value, decimals, mark) => {
        const text = amountText(value, decimals).replace('.', mark)
        expect(parseAmount(text, { symbol: 'T', decimals })).toEqual(amount(value))
      },
    )
    fc.assert(property, seeded)
  })

  test('of any text is a question, an error, or made of exactly the digits typed', () => {
    const numberish = fc.string({ unit: fc.constantFrom(...'0015.,  -e’'), maxLength: 12 })
    const significant = (text) => text.replace(/\D/g, '').replace(/^0+|0+$/g, '')
    const property = fc.property(fc.oneof(numberish, fc.string({ unit: 'binary' })), (text) => {
      const result = parseAmount(text, USDC)
      if (result.kind === 'error') return void expect(result.message).toMatch(/\.$/)
      for (const { value } of result.kind === 'amount' ? [result] : result.readings) {
        expect(significant(String(value))).toBe(significant(text.normalize('NFKC')))
      }
    })
    fc.assert(property, { ...seeded, numRuns: 3000 })
  })
})

test.each([
  ['50', 50],
  [' 6,500 ', 6500],
  ['6.500', 6500],
  ['6 500', 6500],
  ['2.5', undefined],
  ['-1', undefined],
  ['', undefined],
])('the count %j is %j', (text, count) => {
  expect(parseCount(text)).toBe(count)
})
