import { type BigDecimal, formatBigDecimal } from './big-decimal.ts'

/** Lower-case hexadecimal with the `0x` prefix. */
export type Hex = string

/** One field of an entity. The kinds are those of graph-ts's `Value`. */
export type Value =
  | { readonly kind: 'String'; readonly value: string }
  | { readonly kind: 'Int'; readonly value: number }
  | { readonly kind: 'Int8'; readonly value: bigint }
  /** Microseconds since the Unix epoch. */
  | { readonly kind: 'Timestamp'; readonly value: bigint }
  | { readonly kind: 'BigInt'; readonly value: bigint }
  | { readonly kind: 'BigDecimal'; readonly value: BigDecimal }
  | { readonly kind: 'Boolean'; readonly value: boolean }
  | { readonly kind: 'Bytes'; readonly value: Hex }
  | { readonly kind: 'List'; readonly value: readonly Value[] }
  | { readonly kind: 'Null' }

export type ScalarKind = Exclude<Value['kind'], 'List' | 'Null'>

/** Fields by name, as in a data source's context. */
export type Entity = ReadonlyMap<string, Value>

export const NULL: Value = { kind: 'Null' }

/** The value as Graph Node prints it in an error message. */
export function displayValue(value: Value): string {
  switch (value.kind) {
    case 'Null':
      return 'null'
    case 'List':
      return `[${value.value.map(displayValue).join(', ')}]`
    case 'BigDecimal':
      return formatBigDecimal(value.value)
    default:
      return String(value.value)
  }
}
