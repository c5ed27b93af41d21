import {
  type BigDecimal,
  bigDecimal,
  formatBigDecimal,
  parseBigDecimal,
} from '../../values/big-decimal.ts'
import { MappingError } from '../errors.ts'
import {
  bitLength,
  MAX_BITS,
  newBigDecimal,
  newBigInt,
  readBigDecimal,
  readBigInt,
  tooBig,
} from '../numbers.ts'
import type { HostFunction, HostFunctions } from './types.ts'

/** Graph Node divides to this many digits, half up, before it rounds to its usual 34. */
const QUOTIENT_DIGITS = 100

const onIntegers =
  (operate: (x: bigint, y: bigint) => bigint): HostFunction =>
  ({ heap }, x, y) =>
    newBigInt(heap, operate(readBigInt(heap, x), readBigInt(heap, y)))

const withByte =
  (operate: (x: bigint, byte: bigint) => bigint): HostFunction =>
  ({ heap }, x, byte) =>
    newBigInt(heap, operate(readBigInt(heap, x), BigInt(byte & 0xff)))

const onDecimals =
  (operate: (x: BigDecimal, y: BigDecimal) => BigDecimal): HostFunction =>
  ({ heap }, x, y) =>
    newBigDecimal(heap, operate(readBigDecimal(heap, x), readBigDecimal(heap, y)))

function add(x: BigDecimal, y: BigDecimal): BigDecimal {
  const exponent = Math.min(x.exponent, y.exponent)
  const scaled = (value: BigDecimal): bigint =>
    value.digits * 10n ** BigInt(value.exponent - exponent)
  return bigDecimal(scaled(x) + scaled(y), exponent)
}

function divide(x: BigDecimal, y: BigDecimal): BigDecimal {
  if (y.digits === 0n) {
    throw new MappingError(`attempted to divide BigDecimal \`${formatBigDecimal(x)}\` by zero`)
  }
  const shift = 2 * QUOTIENT_DIGITS
  const dividend = x.digits * 10n ** BigInt(shift)
  const quotient = dividend / y.digits
  const sign = quotient < 0n ? -1n : 1n
  const excess = Math.max(0, (sign * quotient).toString().length - QUOTIENT_DIGITS)
  const unit = 10n ** BigInt(excess)
  const rounded = (quotient + (sign * unit) / 2n) / unit
  // An exact quotient has no trailing zeros there, and a negative number's length affects its rounding.
  const isExact = quotient * y.digits === dividend
  const zeros = isExact && rounded < 0n ? (/0*$/.exec(rounded.toString())?.[0].length ?? 0) : 0
  return bigDecimal(
    rounded / 10n ** BigInt(zeros),
    x.exponent - y.exponent - shift + excess + zeros,
  )
}

function power(base: bigint, exponent: bigint): bigint {
  const fewestBits = (bitLength(base) - 1) * Number(exponent)
  if (fewestBits > MAX_BITS) throw tooBig(fewestBits)
  return base ** exponent
}

export function parseInteger(text: string, problem: string): bigint {
  if (!/^[+-]?\d[\d_]*$/.test(text)) throw new MappingError(problem)
  return BigInt(text.replaceAll('_', ''))
}

export const arithmetic: HostFunctions = {
  'bigInt.plus': onIntegers((x, y) => x + y),
  'bigInt.minus': onIntegers((x, y) => x - y),
  'bigInt.times': onIntegers((x, y) => x * y),
  'bigInt.dividedBy': onIntegers((x, y) => {
    if (y !== 0n) return x / y
    throw new MappingError(`attempted to divide BigInt \`${x}\` by zero`)
  }),
  'bigInt.mod': onIntegers((x, y) => {
    if (y !== 0n) return x % y
    throw new MappingError(
      `attempted to calculate the remainder of \`${x}\` with a divisor of zero`,
    )
  }),
  'bigInt.bitOr': onIntegers((x, y) => x | y),
  'bigInt.bitAnd': onIntegers((x, y) => x & y),
  'bigInt.pow': withByte(power),
  'bigInt.leftShift': withByte((x, bits) => x << bits),
  'bigInt.rightShift': withByte((x, bits) => x >> bits),
  'bigInt.fromString': ({ heap }, pointer) => {
    const text = heap.string(pointer)
    return newBigInt(heap, parseInteger(text, `string is not a BigInt: \`${text}\``))
  },
  'bigInt.dividedByDecimal': ({ heap }, x, y) =>
    newBigDecimal(heap, divide(bigDecimal(readBigInt(heap, x), 0), readBigDecimal(heap, y))),

  'bigDecimal.plus': onDecimals(add),
  'bigDecimal.minus': onDecimals((x, y) => add(x, { ...y, digits: -y.digits })),
  'bigDecimal.times': onDecimals((x, y) =>
    bigDecimal(x.digits * y.digits, x.exponent + y.exponent),
  ),
  'bigDecimal.dividedBy': onDecimals(divide),
  'bigDecimal.equals': ({ heap }, left, right) => {
    const [x, y] = [readBigDecimal(heap, left), readBigDecimal(heap, right)]
    return Number(x.digits === y.digits && x.exponent === y.exponent)
  },
  'bigDecimal.toString': ({ heap }, x) => heap.newString(formatBigDecimal(readBigDecimal(heap, x))),
  'bigDecimal.fromString': ({ heap }, pointer) => {
    const text = heap.string(pointer)
    const value = parseBigDecimal(text)
    if (!value) throw new MappingError(`string is not a BigDecimal: '${text}'`)
    return newBigDecimal(heap, value)
  },
}
