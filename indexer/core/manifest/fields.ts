// The scalars of a manifest. YAML hands each over as text, so `0x00…` never becomes a number.
import * as z from 'zod/mini'
import { parseBigDecimal } from '../values/big-decimal.ts'
import { NULL, type Value } from '../values/value.ts'

const mustBe = (expected: string): { error(issue: { input?: unknown }): string } => ({
  error: ({ input }) => (input === undefined ? 'is missing' : `must be ${expected}`),
})

const matching = (pattern: RegExp, expected: string): z.ZodMiniString<string> =>
  z.string(mustBe(expected)).check(z.regex(pattern, mustBe(expected)))

export const mapped = <Schema extends z.ZodMiniType, Result>(
  schema: Schema,
  convert: (value: z.output<Schema>) => Result,
): z.ZodMiniType<Result> => z.pipe(schema, z.transform(convert))

/** YAML's empty value counts as leaving the field out. */
export const optional = <T>(schema: z.ZodMiniType<T>): z.ZodMiniType<T | undefined> =>
  z.optional(mapped(z.nullable(schema), (value) => value ?? undefined))

export const list = <T>(item: z.ZodMiniType<T>): z.ZodMiniType<T[]> =>
  z._default(
    mapped(z.nullable(z.array(item)), (items) => items ?? []),
    [],
  )

export const text = z.string()

export const version = matching(/^\d{1,4}\.\d{1,4}\.\d{1,4}$/, 'a version such as 0.0.7')

export const count = mapped(matching(/^(\d{1,15}|0x[\da-f]{1,12})$/i, 'a whole number'), Number)

const lowerHex = (digits: string): string => `0x${digits.replace(/^0x/i, '').toLowerCase()}`

export const address = mapped(
  matching(/^(0x)?[\da-f]{40}$/i, 'an address: 0x and 40 hex digits'),
  lowerHex,
)

export const topic = mapped(
  matching(/^(0x)?[\da-f]{0,64}$/i, 'a topic: 0x and up to 64 hex digits'),
  (digits) => `0x${lowerHex(digits).slice(2).padStart(64, '0')}`,
)

export const link = z.union(
  [text, mapped(z.object({ '/': text }), (file) => file['/'].replace(/^(\/ipfs\/)?/, '/ipfs/'))],
  mustBe('a path, or a link like {"/": "/ipfs/<CID>"}'),
)

function integer(data: string, bits: number): bigint | undefined {
  if (!/^[+-]?\d{1,1000}$/.test(data)) return undefined
  return BigInt.asIntN(bits, BigInt(data)) === BigInt(data) ? BigInt(data) : undefined
}

function readScalar(kind: unknown, data: string): Value | undefined {
  switch (kind) {
    case 'String':
      return { kind, value: data }
    case 'Bool':
      return /^(true|false)$/.test(data) ? { kind: 'Boolean', value: data === 'true' } : undefined
    case 'Bytes':
      return /^(0x)?([\da-f]{2})*$/i.test(data) ? { kind, value: lowerHex(data) } : undefined
    case 'Int':
      return integer(data, 32) === undefined ? undefined : { kind, value: Number(data) }
    case 'BigDecimal': {
      const value = parseBigDecimal(data)
      return value && { kind, value }
    }
    case 'Int8':
    case 'Timestamp':
    case 'BigInt': {
      const value = integer(data, kind === 'BigInt' ? 4096 : 64)
      return value === undefined ? undefined : { kind, value }
    }
    default:
      return undefined
  }
}

function readValue(entry: unknown): Value | undefined {
  const { type, data } = (entry ?? {}) as { type?: unknown; data?: unknown }
  if (type === 'Null') return NULL
  if (type === 'List' && Array.isArray(data)) {
    const items = data.map(readValue)
    return items.every((item) => item !== undefined) ? { kind: 'List', value: items } : undefined
  }
  const isScalar = typeof data === 'string' || typeof data === 'boolean'
  return isScalar ? readScalar(type, String(data)) : undefined
}

const contextValue = z.pipe(
  z.transform(readValue),
  z.custom<Value>((value) => value !== undefined, {
    error:
      'must have a `type` (Bool, String, Int, Int8, BigDecimal, Bytes, List or BigInt) and `data` of that type',
  }),
)

export const context = mapped(
  z.record(z.string(), contextValue),
  (values) => new Map(Object.entries(values)),
)
