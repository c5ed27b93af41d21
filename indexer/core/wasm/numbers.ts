// graph-ts holds a BigInt as signed little-endian bytes, and a BigDecimal as two of those.
import { digitOf, hexOf } from '../bytes.ts'
import { type BigDecimal, bigDecimal } from '../values/big-decimal.ts'
import { MappingError } from './errors.ts'
import type { Heap, Pointer } from './heap.ts'
import { TYPE } from './type-ids.ts'

/** Graph Node's limits: what Postgres can store, and the exponents of decimal128. */
export const MAX_BITS = 435_412
const [MIN_EXPONENT, MAX_EXPONENT] = [-6143, 6144]

export const bitLength = (value: bigint): number => (value < 0n ? -value : value).toString(2).length

export const tooBig = (bits: number): MappingError =>
  new MappingError(`BigInt is too big, total bits ${bits} (max ${MAX_BITS})`)

export function readBigInt(heap: Heap, pointer: Pointer): bigint {
  return BigInt(readInteger(heap, pointer))
}

/** A `number` where the value is short enough for one, as that is quicker. */
export function readInteger(heap: Heap, pointer: Pointer): bigint | number {
  const length = heap.field(pointer, 2)
  const start = heap.startOf(pointer)
  if (length === 0) return 0
  const { view } = heap
  if (length === 8) {
    const high = view.getInt32(start + 4, true)
    if (Math.abs(high) >= 2 ** 20) return view.getBigInt64(start, true)
    return high * 2 ** 32 + view.getUint32(start, true)
  }
  if (length === 7) {
    return (
      (BigInt(view.getInt32(start + 3, true)) << 24n) |
      BigInt(view.getUint32(start, true) & 0xffffff)
    )
  }
  if (length <= 6) {
    let at = start + length - 1
    let small = view.getInt8(at)
    while (at > start) small = small * 256 + view.getUint8(--at)
    return small
  }
  const value = BigInt.asIntN(length * 8, BigInt(hexOf(heap.bytes(pointer).toReversed())))
  if (length * 8 > MAX_BITS && bitLength(value) >= MAX_BITS) throw tooBig(bitLength(value) + 1)
  return value
}

/** Writes hex digits, from `first` on, as `length` little-endian bytes. */
function writeDigits(heap: Heap, digits: string, first: number, length: number): Pointer {
  const buffer = heap.newBuffer(length)
  const { memory } = heap
  for (let byte = 0, at = digits.length - 1; byte < length; byte++, at -= 2) {
    const low = at >= first ? digitOf(digits.charCodeAt(at)) : 0
    const high = at > first ? digitOf(digits.charCodeAt(at - 1)) : 0
    memory[buffer + byte] = (high << 4) | low
  }
  return heap.newView(buffer, length)
}

/** The fewest bytes that hold those digits and a sign bit. */
function signedLength(digits: string, first: number): number {
  const count = digits.length - first
  const needsSignByte = count % 2 === 0 && digitOf(digits.charCodeAt(first)) >= 8
  return ((count + 1) >> 1) + (needsSignByte ? 1 : 0)
}

/** A `number` must be a safe integer. */
export function newBigInt(heap: Heap, value: bigint | number): Pointer {
  if (typeof value === 'number' || BigInt.asIntN(64, value) === value) {
    const buffer = heap.newBuffer(8)
    const { view } = heap
    if (typeof value === 'bigint') view.setBigInt64(buffer, value, true)
    else {
      view.setInt32(buffer, value, true)
      view.setInt32(buffer + 4, Math.floor(value / 2 ** 32), true)
    }
    let length = 8
    // A byte that only repeats the sign of the one below is left off.
    while (
      length > 1 &&
      view.getInt8(buffer + length - 1) === view.getInt8(buffer + length - 2) >> 7
    )
      length--
    return heap.newView(heap.shorten(buffer, length), length)
  }
  const magnitude = (value < 0n ? ~value : value).toString(16)
  const length = signedLength(magnitude, 0)
  const digits = value < 0n ? BigInt.asUintN(length * 8, value).toString(16) : magnitude
  return writeDigits(heap, digits, 0, length)
}

/** A BigInt from a JSON-RPC quantity such as `0x1a`. */
export function newQuantity(heap: Heap, quantity: string): Pointer {
  if (quantity.length < 3) return newBigInt(heap, 0n)
  let first = 2
  while (first < quantity.length - 1 && quantity[first] === '0') first++
  return writeDigits(heap, quantity, first, signedLength(quantity, first))
}

export function readBigDecimal(heap: Heap, pointer: Pointer): BigDecimal {
  const digits = readBigInt(heap, heap.field(pointer, 0))
  const value = bigDecimal(digits, Number(readBigInt(heap, heap.field(pointer, 1))))
  if (value.exponent >= MIN_EXPONENT && value.exponent <= MAX_EXPONENT) return value
  throw new MappingError(
    `big decimal exponent \`${value.exponent}\` is outside the \`${MIN_EXPONENT}\` to \`${MAX_EXPONENT}\` range`,
  )
}

export function newBigDecimal(heap: Heap, { digits, exponent }: BigDecimal): Pointer {
  const fields = [newBigInt(heap, digits), newBigInt(heap, BigInt(exponent))]
  return heap.newObject(TYPE.bigDecimal, fields)
}
