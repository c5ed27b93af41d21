import { utf8Bytes } from '../../bytes.ts'
import type { Field } from '../../schema/model.ts'
import { type BigDecimal, parseBigDecimal } from '../../values/big-decimal.ts'
import { type Hex, NULL, type ScalarKind, type Value } from '../../values/value.ts'
import { decodeError, type QueryError, storeError } from '../errors.ts'
import { EnumValue, type Input } from './input.ts'

type Refuse = (reason: string) => QueryError

/** What a filter compares the field with. */
export function readOperand(field: Field, input: Input): Value {
  if (input === null) return NULL
  if (Array.isArray(input)) {
    return { kind: 'List', value: input.map((item) => readOperand(field, item)) }
  }
  if (typeof input === 'boolean') return { kind: 'Boolean', value: input }
  const text = input instanceof EnumValue ? input.name : String(input)
  if (field.isReference) return readId(field.kind, text)
  switch (field.kind) {
    case 'Int':
      return { kind: 'Int', value: Number(text) }
    case 'Int8':
    case 'Timestamp':
      return { kind: field.kind, value: readInt8(text, () => decodeError(field.kind, text)) }
    case 'BigInt':
      return { kind: 'BigInt', value: readBigInt(text, (why) => decodeError('BigInt', why)) }
    case 'BigDecimal':
      return { kind: 'BigDecimal', value: readDecimal(text) }
    case 'Bytes':
      return { kind: 'Bytes', value: readHex(text, (why) => decodeError('Bytes', why)) }
    default:
      return readText(text)
  }
}

/** An id given as text. Graph Node reads these only in its store, hence the other errors. */
export function readId(kind: ScalarKind, text: string): Value {
  if (kind === 'Bytes')
    return { kind, value: readHex(text, (why) => storeError(`store error: ${why}`)) }
  if (kind !== 'Int8') return readText(text)
  const refuse: Refuse = (why) =>
    storeError(`store error: failed to convert \`${text}\` to an Int8: ${why}`)
  return { kind, value: readInt8(text, refuse) }
}

function readText(text: string): Value {
  if (text.includes('\0')) throw storeError('text cannot contain a null character')
  return { kind: 'String', value: text }
}

export function readHex(text: string, refuse: Refuse): Hex {
  const digits = text.replace(/^(0x)+/, '')
  if (utf8Bytes(digits).length % 2 === 1) throw refuse('Odd number of digits')
  const bad = /[^0-9a-fA-F]/.exec(digits)
  if (bad) throw refuse(`Invalid character '${bad[0]}' at position ${bad.index}`)
  return `0x${digits.toLowerCase()}`
}

function readInt8(text: string, refuse: Refuse): bigint {
  if (text === '') throw refuse('cannot parse integer from empty string')
  if (!/^[+-]?\d+$/.test(text)) throw refuse('invalid digit found in string')
  const value = BigInt(text)
  if (BigInt.asIntN(64, value) === value) return value
  throw refuse(`number too ${value < 0n ? 'small' : 'large'} to fit in target type`)
}

function readBigInt(text: string, refuse: Refuse): bigint {
  if (/^[+-]?$/.test(text)) throw refuse('cannot parse integer from empty string')
  if (!/^[+-]?\d[\d_]*$/.test(text)) throw refuse('invalid digit found in string')
  return BigInt(text.replaceAll('_', ''))
}

function readDecimal(text: string): BigDecimal {
  const value = parseBigDecimal(text)
  if (value) return value
  const [, digits = '', exponent] = /^([^eE]*)(?:[eE](.*))?$/s.exec(text) ?? []
  const refuse: Refuse = (why) => decodeError('BigDecimal', why)
  if (exponent !== undefined) readInt8(exponent, refuse)
  if (digits === '') throw refuse('Failed to parse empty string')
  readBigInt(digits.replace('.', ''), refuse)
  throw refuse('invalid digit found in string')
}
