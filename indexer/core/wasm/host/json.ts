import { compareUtf8 } from '../../bytes.ts'
import { MappingError } from '../errors.ts'
import type { Heap, Pointer } from '../heap.ts'
import { newBigInt } from '../numbers.ts'
import { MAX_DEPTH } from '../store-values.ts'
import { TYPE } from '../type-ids.ts'
import { parseInteger } from './arithmetic.ts'
import { type Format, KIND, readersOf } from './documents.ts'
import type { HostFunction, HostFunctions } from './types.ts'

/** Strings and keys start with `s`. A number is `n` and its own text, which loses no digit. */
type Marked = null | boolean | string | Marked[] | { [key: string]: Marked }

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*|[[\]{}]/g

function parse(text: string): Marked {
  JSON.parse(text)
  let depth = 0
  const marked = text.replace(TOKEN, (token) => {
    if (token[0] === '"') {
      const isHalf = token.includes('\\u') && /\p{Surrogate}/u.test(JSON.parse(token))
      if (isHalf) throw new Error('lone surrogate in hex escape')
      return `"s${token.slice(1)}`
    }
    if (token === '[' || token === '{') depth++
    else if (token === ']' || token === '}') depth--
    else return token === '-0' ? '"n0"' : `"n${token}"`
    if (depth >= MAX_DEPTH) throw new Error('recursion limit exceeded')
    return token
  })
  return JSON.parse(marked)
}

function write(heap: Heap, value: Marked): Pointer {
  const variant = (kind: number, payload: number): Pointer =>
    heap.newVariant(TYPE.jsonValue, kind, payload)
  if (value === null) return variant(KIND.null, 0)
  if (typeof value === 'boolean') return variant(KIND.bool, Number(value))
  if (typeof value === 'string') {
    return variant(value[0] === 'n' ? KIND.number : KIND.string, heap.newString(value.slice(1)))
  }
  if (Array.isArray(value)) {
    const items = value.map((item) => write(heap, item))
    return variant(KIND.array, heap.newArray(TYPE.jsonValues, items))
  }
  // Graph Node keeps an object's keys in the order of their bytes.
  const entries = Object.entries(value)
    .sort(([a], [b]) => compareUtf8(a, b))
    .map(([key, item]) =>
      heap.newObject(TYPE.jsonEntry, [heap.newString(key.slice(1)), write(heap, item)]),
    )
  const list = heap.newArray(TYPE.jsonEntries, entries)
  return variant(KIND.object, heap.newObject(TYPE.jsonObject, [list]))
}

export const JSON_FORMAT: Format<Marked> = {
  name: 'json',
  wrapped: TYPE.wrappedJson,
  result: TYPE.jsonResult,
  parse,
  write,
}

const toInteger =
  (type: string, cut: (bits: number, value: bigint) => bigint): HostFunction =>
  ({ heap }, pointer) => {
    const text = heap.string(pointer)
    if (/^[+-]?\d+$/.test(text) && cut(64, BigInt(text)) === BigInt(text)) return BigInt(text)
    throw new MappingError(`JSON \`${text}\` cannot be parsed as ${type}`)
  }

export const json: HostFunctions = {
  ...readersOf(JSON_FORMAT),
  'json.toI64': toInteger('i64', BigInt.asIntN),
  'json.toU64': toInteger('u64', BigInt.asUintN),
  'json.toF64': ({ heap }, pointer) => {
    const text = heap.string(pointer)
    if (/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) return Number(text)
    if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity
    if (/^[+-]?nan$/i.test(text)) return Number.NaN
    throw new MappingError(`JSON \`${text}\` cannot be parsed as f64`)
  },
  'json.toBigInt': ({ heap }, pointer) => {
    const text = heap.string(pointer)
    return newBigInt(heap, parseInteger(text, `JSON \`${text}\` is not a decimal string`))
  },
}
