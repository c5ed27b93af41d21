import fc from 'fast-check'
import { parseUnits } from 'viem'
import { expect, it } from 'vitest'
import { formatMoney, formatUnits } from './money.ts'

const ether = { symbol: 'ETH', decimals: 18 }

it('writes any amount exactly', () => {
  fc.assert(
    fc.property(fc.bigInt(0n, 2n ** 256n - 1n), fc.nat(36), (amount, decimals) => {
      expect(parseUnits(formatUnits(amount, decimals), decimals)).toBe(amount)
    }),
    { seed: 1 },
  )
})

it.each([
  [0n, '0 ETH'],
  [50_000_000_000_000_000n, '0.05 ETH'],
  [1n, '0.000000000000000001 ETH'],
  [6_666_666_666_666_666n, '≈0.00666666 ETH'],
  [1_999_999_999_999_999_999n, '≈1.999999 ETH'],
  [1_000_000_000_000_000_001n, '≈1 ETH'],
])('shows %s wei as %s, never rounded up', (amount, shown) => {
  expect(formatMoney(amount, ether)).toBe(shown)
})
