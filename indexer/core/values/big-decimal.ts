/** The number `digits × 10^exponent`, as graph-ts's `BigDecimal` holds it. */
export interface BigDecimal {
  readonly digits: bigint
  readonly exponent: number
}

/** The precision of IEEE 754 decimal128, to which Graph Node rounds every value. */
const SIGNIFICANT_DIGITS = 34
const BITS_PER_DIGIT = 3.3219280949

const ZERO: BigDecimal = { digits: 0n, exponent: 0 }

/** Rounds to 34 significant digits and drops trailing zeros, so equal numbers look the same. */
export function bigDecimal(digits: bigint, exponent: number): BigDecimal {
  if (digits === 0n) return ZERO
  const negative = digits < 0n
  let text = (negative ? -digits : digits).toString()
  let scale = exponent
  while (text.length > SIGNIFICANT_DIGITS) {
    // Graph Node's decimal library rounds positive numbers half up. It truncates negative ones, and
    // guesses their length from their bits, so they often keep one digit more.
    const length = negative
      ? Math.floor(BigInt(text).toString(2).length / BITS_PER_DIGIT)
      : text.length
    const excess = length - SIGNIFICANT_DIGITS
    if (excess <= 0) break
    const roundUp = !negative && text.charAt(SIGNIFICANT_DIGITS) >= '5'
    scale += excess
    text = text.slice(0, -excess)
    if (roundUp) text = (BigInt(text) + 1n).toString()
  }
  const trimmed = text.replace(/0+$/, '')
  const magnitude = BigInt(trimmed)
  return {
    digits: negative ? -magnitude : magnitude,
    exponent: scale + text.length - trimmed.length,
  }
}

/** Reads plain or scientific notation. Gives `undefined` for anything else. */
export function parseBigDecimal(text: string): BigDecimal | undefined {
  const match = /^([+-]?)([\d_]*)(?:\.([\d_]*))?(?:[eE]([+-]?\d{1,15}))?$/.exec(text)
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  if (!/^\d/.test(whole + fraction)) return undefined
  const magnitude = BigInt((whole + fraction).replaceAll('_', ''))
  return bigDecimal(sign === '-' ? -magnitude : magnitude, Number(exponent) - fraction.length)
}

/** Plain notation, never scientific. */
export function formatBigDecimal({ digits, exponent }: BigDecimal): string {
  const sign = digits < 0n ? '-' : ''
  const text = (digits < 0n ? -digits : digits).toString()
  if (exponent >= 0) return sign + text + '0'.repeat(exponent)
  const padded = text.padStart(1 - exponent, '0')
  return `${sign}${padded.slice(0, exponent)}.${padded.slice(exponent)}`
}
