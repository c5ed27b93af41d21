import { readAddress } from '@/domain/address.ts'
import { BadInput, quote } from './bad-input.ts'
import type { ValueType } from './schema.ts'

/** A filter's operand. Numbers and booleans are text too, so that no digit is lost. */
export type Value = string | string[] | null

const WHOLE = /^-?(0|[1-9]\d*)$/
const fits = (bits: number) => (text: string) =>
  WHOLE.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text)

interface Scalar {
  expected: string
  accepts: (text: string) => boolean
  /** Written in a query without quotes. */
  bare?: boolean
}

const scalars = new Map<string, Scalar>(
  Object.entries({
    Boolean: {
      expected: 'true or false',
      accepts: (t) => t === 'true' || t === 'false',
      bare: true,
    },
    Int: { expected: 'a whole number of at most 32 bits', accepts: fits(32), bare: true },
    Int8: { expected: 'a whole number of at most 64 bits', accepts: fits(64), bare: true },
    BigInt: { expected: 'a whole number', accepts: (text) => /^-?\d+$/.test(text) },
    BigDecimal: {
      expected: 'a number such as 1.5',
      accepts: (text) => /^-?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i.test(text),
    },
    Bytes: {
      expected: '0x and an even number of hex digits',
      accepts: (text) => /^0x[\da-f]*$/i.test(text) && text.length % 2 === 0,
    },
    Timestamp: {
      expected: 'microseconds since 1970, or a time such as 2026-12-20T18:30:00Z',
      accepts: fits(64),
    },
  } satisfies Record<string, Scalar>),
)

function scalarOf({ type, choices }: ValueType): Scalar | undefined {
  if (!choices) return scalars.get(type)
  const expected = `one of ${choices.join(', ')}`
  return { expected, accepts: (text) => choices.includes(text), bare: true }
}

/** Refuses text that is no value of the type. `name` is what the message calls it. */
export function checkValue(name: string, text: string, type: ValueType): string {
  const scalar = scalarOf(type)
  if (!scalar || scalar.accepts(text)) return text
  throw new BadInput(`${name} takes ${scalar.expected}, not ${quote(text)}.`)
}

/** A value as it was typed. Text is kept exactly; around anything else, spaces and case are noise. */
export function readTyped(name: string, text: string, type: ValueType): string {
  if (!scalarOf(type)) return text
  const trimmed = text.trim()
  const isDate = type.type === 'Timestamp' && /^\d{4}-.+T.+(Z|[+-]\d\d:\d\d)$/.test(trimmed)
  if (isDate && !Number.isNaN(Date.parse(trimmed))) return `${BigInt(Date.parse(trimmed)) * 1000n}`
  // Bytes that start as hex are meant as they stand, whatever their length.
  const isWritten = type.type === 'Bytes' && !/^(0x[\w-]*|\w*)$/i.test(trimmed)
  const address = isWritten && (readAddress(text).address ?? readAddress(text, 'token').address)
  if (address) return address
  const choice = type.choices?.find((choice) => choice.toLowerCase() === trimmed.toLowerCase())
  const folded = ['Bytes', 'Boolean'].includes(type.type) ? trimmed.toLowerCase() : trimmed
  return checkValue(name, type.choices?.includes(trimmed) ? trimmed : (choice ?? folded), type)
}

/** The one way that a value enters a query. Only what has been checked is left unquoted. */
export function literal(value: Value, type: ValueType): string {
  if (value === null) return 'null'
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, type)).join(', ')}]`
  return scalarOf(type)?.bare ? checkValue('This field', value, type) : JSON.stringify(value)
}
