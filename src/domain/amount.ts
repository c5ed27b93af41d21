import { formatUnits, type Token } from './money.ts'
import { plural } from './plural.ts'

export interface Reading {
  value: bigint
  /** Spelled so that it can be read in one way only. */
  text: string
}

export type ParsedAmount =
  | { kind: 'amount'; value: bigint }
  | { kind: 'ambiguous'; readings: Reading[] }
  | { kind: 'error'; message: string }

type Unit = Pick<Token, 'symbol' | 'decimals'>

/** The contract keeps a deposit in 128 bits. */
const MAX_AMOUNT = 2n ** 128n - 1n
const MAX_LENGTH = 400
/** One or a thousand, depending on where the writer grew up. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/
/** `1,234,567`, `1 234 567` or the Indian `12,34,567`, with one separator throughout. */
const GROUPED = /^[1-9]\d{0,2}([., '’_])(?:(?:\d{3}\1)*|(?:\d{2}\1)*)\d{3}$/

const error = (message: string): ParsedAmount => ({ kind: 'error', message })

/** Folds full-width digits and unusual spaces, and drops the invisible marks that pasting brings. */
function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim()
}

function ungroup(whole: string): string | undefined {
  if (/^\d*$/.test(whole)) return whole
  return GROUPED.test(whole) ? whole.replace(/\D/g, '') : undefined
}

function withoutSymbol(text: string, symbol: string): string {
  const [lower, unit] = [text.toLowerCase(), tidy(symbol).toLowerCase()]
  if (unit && lower.endsWith(unit)) return lower.slice(0, -unit.length).trim()
  return lower.startsWith(unit) ? lower.slice(unit.length).trim() : text
}

function toUnits(whole: string, fraction: string, { symbol, decimals }: Unit): ParsedAmount {
  if (/[1-9]/.test(fraction.slice(decimals))) {
    const most = decimals === 0 ? 'no decimals' : `at most ${plural(decimals, 'decimal')}`
    return error(`${symbol} has ${most}, and an amount is never rounded.`)
  }
  const value = BigInt(`0${whole}${fraction.slice(0, decimals).padEnd(decimals, '0')}`)
  return value > MAX_AMOUNT ? error('That amount is too large.') : { kind: 'amount', value }
}

/** An amount as text that `parseAmount` reads back with no question. */
export function amountText(value: bigint, decimals: number): string {
  const text = formatUnits(value, decimals)
  return AMBIGUOUS.test(text) ? `${text}0` : text
}

function bothReadings(number: string, unit: Unit): ParsedAmount {
  const [whole = '', rest = ''] = number.split(/[.,]/)
  const results = [toUnits(whole, rest, unit), toUnits(whole + rest, '', unit)]
  const readings = results
    .filter((result) => result.kind === 'amount')
    .map(({ value }) => ({ value, text: amountText(value, unit.decimals) }))
  return readings.length > 0 ? { kind: 'ambiguous', readings } : error('That amount is too large.')
}

/** Reads an amount as people write it. It never rounds, and never guesses between two readings. */
export function parseAmount(input: string, unit: Unit): ParsedAmount {
  if (input.length > MAX_LENGTH) return error('That amount is too long.')
  const number = withoutSymbol(tidy(input), unit.symbol)
  if (number === '') return error('Enter an amount, or 0 for no deposit.')
  if (/^[-−–]/.test(number)) return error('An amount cannot be negative.')
  if (AMBIGUOUS.test(number)) return bothReadings(number, unit)

  const [, otherUnit] = /^[\d., ]*\d ?([\p{L}\p{Sc}]{1,12})$/u.exec(number) ?? []
  const named = otherUnit ?? /^\p{Sc}/u.exec(number)?.[0]
  if (named) return error(`The amount is in ${unit.symbol}, not “${named}”.`)

  // The last mark is the decimal one, unless it is repeated and so separates thousands.
  const [, before = '', mark = '', after = ''] = /^(.*)([.,])(\d*)$/.exec(number) ?? []
  const hasFraction = mark !== '' && !before.includes(mark)
  const whole = ungroup(hasFraction ? before : number)
  if (whole === undefined || !/\d/.test(number)) return error('Write a number, such as 0.05.')
  return toUnits(whole, hasFraction ? after : '', unit)
}

/** A whole number, with or without grouping. Undefined if the text is anything else. */
export function parseCount(input: string): number | undefined {
  const digits = input.length <= MAX_LENGTH && ungroup(tidy(input))
  return digits ? Number(digits) : undefined
}
