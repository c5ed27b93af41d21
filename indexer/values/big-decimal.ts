/** The number `digits × 10^exponent`, as graph-ts's `BigDecimal` holds it. */
export interface BigDecimal {
  readonly digits: bigint
  readonly exponent: number
}

/** The precision of IEEE 754 decimal128, to which Graph Node rounds every value. */
export const SIGNIFICANT_DIGITS = 34

const ZERO: BigDecimal = { digits: 0n, exponent: 0 }

/** Rounds to 34 significant digits and drops trailing zeros, so equal numbers look the same. */
export function bigDecimal(digits: bigint, exponent: number): BigDecimal {
  if (digits === 0n) return ZERO
  const negative = digits < 0n
  let text = (negative ? -digits : digits).toString()
  let scale = exponent
  if (text.length > SIGNIFICANT_DIGITS) {
    // Graph Node's decimal library rounds positive numbers half up and truncates negative ones.
    const roundUp = !negative && text.charAt(SIGNIFICANT_DIGITS) >= '5'
    scale += text.length - SIGNIFICANT_DIGITS
    text = text.slice(0, SIGNIFICANT_DIGITS)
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
  const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,15}))?$/.exec(text)
  if (!match) return undefined
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  if (whole === '' && fraction === '') return undefined
  const magnitude = BigInt(whole + fraction)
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
