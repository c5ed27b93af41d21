// Values are stored so that SQLite's own comparison orders them as Postgres would: text by its
// UTF-8 bytes, bytes as hexadecimal text, and wide numbers as the sortable text defined here.
import { compareUtf8 } from '../bytes.ts'
import type { Field } from '../schema/model.ts'
import { type BigDecimal, formatBigDecimal } from '../values/big-decimal.ts'
import { NULL, type ScalarKind, type Value } from '../values/value.ts'

/** A column's content. A list is the JSON array of its elements' cells. */
export type Cell = string | number | null

/** An entity, with each field's cell at the field's position. A field that is not set is `null`. */
export type Row = readonly Cell[]

/** A value as it appears in a GraphQL answer. */
export type Output = string | number | boolean | null | Output[]

const MIDDLE = 'P'.charCodeAt(0)
const SAFE_DIGITS = 15
const EXPONENT_BIAS = 500_000
const EXPONENT_WIDTH = 6

const complement = (digits: string): string =>
  digits.replace(/\d/g, (digit) => String(9 - Number(digit)))

/**
 * A letter for the sign and the width of the length, the length, then the digits: 250 is `Q3250`.
 * Negative numbers take letters below `P` and have their digits complemented.
 */
export function encodeInteger(value: bigint | number): string {
  const digits = (value < 0 ? -value : value).toString()
  const length = String(digits.length)
  return value < 0
    ? String.fromCharCode(MIDDLE - length.length) + complement(length + digits)
    : String.fromCharCode(MIDDLE + length.length) + length + digits
}

/** Most stored integers are counts and times, for which a `bigint` would be slow. */
export function decodeInteger(cell: string): bigint | number {
  const width = cell.charCodeAt(0) - MIDDLE
  if (width < 0 || cell.length - 1 - width > SAFE_DIGITS) return BigInt(integerText(cell))
  let value = 0
  for (let at = 1 + width; at < cell.length; at++) value = value * 10 + (cell.charCodeAt(at) & 15)
  return value
}

function integerText(cell: string): string {
  const width = cell.charCodeAt(0) - MIDDLE
  return width > 0 ? cell.slice(1 + width) : `-${complement(cell.slice(1 - width))}`
}

/** A letter for the sign, the magnitude, then the digits. `~` puts -0.1 above -0.12. */
function encodeDecimal({ digits, exponent }: BigDecimal): string {
  if (digits === 0n) return 'P'
  const text = (digits < 0n ? -digits : digits).toString()
  // Only a filter's operand can reach the clamp, and there it still compares correctly.
  const magnitude = Math.max(0, Math.min(exponent + text.length + EXPONENT_BIAS, 999_999))
  const body = String(magnitude).padStart(EXPONENT_WIDTH, '0') + text
  return digits < 0n ? `O${complement(body)}~` : `Q${body}`
}

function decodeDecimal(cell: string): BigDecimal {
  if (cell === 'P') return { digits: 0n, exponent: 0 }
  const negative = cell.startsWith('O')
  const body = negative ? complement(cell.slice(1, -1)) : cell.slice(1)
  const text = body.slice(EXPONENT_WIDTH)
  return {
    digits: negative ? -BigInt(text) : BigInt(text),
    exponent: Number(body.slice(0, EXPONENT_WIDTH)) - EXPONENT_BIAS - text.length,
  }
}

export function encodeValue(value: Value): Cell {
  switch (value.kind) {
    case 'String':
    case 'Bytes':
    case 'Int':
      return value.value
    case 'BigInt':
    case 'Int8':
    case 'Timestamp':
      return encodeInteger(value.value)
    case 'BigDecimal':
      return encodeDecimal(value.value)
    case 'Boolean':
      return value.value ? 1 : 0
    case 'List':
      return JSON.stringify(value.value.map(encodeValue))
    case 'Null':
      return null
  }
}

export function decodeValue(field: Field, cell: Cell): Value {
  if (cell === null || !field.isList) return decodeScalar(field.kind, cell)
  return { kind: 'List', value: listCells(cell).map((item) => decodeScalar(field.kind, item)) }
}

function decodeScalar(kind: ScalarKind, cell: Cell): Value {
  if (cell === null) return NULL
  switch (kind) {
    case 'String':
    case 'Bytes':
      return { kind, value: String(cell) }
    case 'Int':
      return { kind, value: Number(cell) }
    case 'Boolean':
      return { kind, value: cell === 1 }
    case 'BigDecimal':
      return { kind, value: decodeDecimal(String(cell)) }
    default:
      return { kind, value: BigInt(decodeInteger(String(cell))) }
  }
}

export function listCells(cell: Cell): Cell[] {
  return cell === null ? [] : JSON.parse(String(cell))
}

/** Goes straight from a cell to an answer, with no `Value` in between. */
export function cellOutput(field: Field, cell: Cell): Output {
  if (cell === null || !field.isList) return scalarOutput(field.kind, cell)
  return listCells(cell).map((item) => scalarOutput(field.kind, item))
}

function scalarOutput(kind: ScalarKind, cell: Cell): Output {
  if (cell === null || kind === 'String' || kind === 'Bytes' || kind === 'Int') return cell
  if (kind === 'Boolean') return cell === 1
  if (kind === 'BigDecimal') return formatBigDecimal(decodeDecimal(String(cell)))
  return integerText(String(cell))
}

/** SQLite's order for two cells of one column. */
export function compareCells(a: Cell, b: Cell): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  return compareUtf8(String(a), String(b))
}
