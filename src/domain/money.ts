import type { Hex } from './hex.ts'

export interface Token {
  address: Hex
  symbol: string
  decimals: number
  /** False for a token outside the site's list, whose symbol is only its own claim. */
  verified: boolean
}

/** The exact amount as a plain decimal, without grouping: `50000000000000000n, 18` gives `0.05`. */
export function formatUnits(amount: bigint, decimals: number): string {
  const digits = amount.toString().padStart(decimals + 1, '0')
  const point = digits.length - decimals
  const fraction = digits.slice(point).replace(/0+$/, '')
  return digits.slice(0, point) + (fraction && `.${fraction}`)
}

const SIGNIFICANT_DECIMALS = 6

/** For reading: `0.05 ETH`. A long fraction is cut, never rounded up, and marked with `≈`. */
export function formatMoney(amount: bigint, token: Pick<Token, 'symbol' | 'decimals'>): string {
  const [whole = '0', fraction = ''] = formatUnits(amount, token.decimals).split('.')
  const leadingZeros = whole === '0' ? fraction.search(/[1-9]|$/) : 0
  const shown = fraction.slice(0, leadingZeros + SIGNIFICANT_DECIMALS).replace(/0+$/, '')
  return `${shown === fraction ? '' : '≈'}${whole}${shown && `.${shown}`} ${token.symbol}`
}
