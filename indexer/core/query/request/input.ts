import { Kind, type ValueNode } from 'graphql'
import { type Location, QueryError } from '../errors.ts'
import { rustString } from '../rust-text.ts'

export class EnumValue {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }
}

/** The value of an argument or variable. A `bigint` is GraphQL's Int and a `number` its Float. */
export type Input = null | boolean | string | bigint | number | EnumValue | Input[] | InputObject

/** Its keys are sorted, which decides the order of errors and the text of some. */
export type InputObject = Map<string, Input>

function inputObject(entries: [string, Input][]): InputObject {
  return new Map(entries.sort(([a], [b]) => (a < b ? -1 : Number(a > b))))
}

/** A variable that was not given, or not even declared, is null. */
export function inputFromNode(node: ValueNode, variables?: InputObject): Input {
  switch (node.kind) {
    case Kind.VARIABLE:
      return variables?.get(node.name.value) ?? null
    case Kind.INT:
      return BigInt(node.value)
    case Kind.FLOAT:
      return Number(node.value)
    case Kind.NULL:
      return null
    case Kind.ENUM:
      return new EnumValue(node.value)
    case Kind.LIST:
      return node.values.map((item) => inputFromNode(item, variables))
    case Kind.OBJECT:
      return inputObject(
        node.fields.map(({ name, value }) => [name.value, inputFromNode(value, variables)]),
      )
    default:
      return node.value
  }
}

/** Graph Node reads a JSON number as an Int only if it fits 32 bits. */
export function inputFromJson(json: unknown): Input {
  if (typeof json === 'number') return (json | 0) === json ? BigInt(json) : json
  if (typeof json === 'string') return wellFormed(json)
  if (typeof json === 'boolean') return json
  if (Array.isArray(json)) return json.map(inputFromJson)
  if (typeof json !== 'object' || json === null) return null
  return inputObject(Object.entries(json).map(([key, value]) => [key, inputFromJson(value)]))
}

/** SQLite's binding cannot take half of a surrogate pair. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, '\ufffd')

/** One for each value, and one for each character of text. Stops counting past `enough`. */
export function sizeOf(value: Input, enough: number): number {
  if (typeof value === 'string') return 1 + value.length
  const items = value instanceof Map ? [...value.values()] : Array.isArray(value) ? value : []
  let size = 1
  for (const item of items) if (size <= enough) size += sizeOf(item, enough - size)
  return size
}

export function invalidArgument(name: string, value: Input, location: Location): QueryError {
  return new QueryError(
    `Invalid value provided for argument \`${name}\`: ${debug(value)}`,
    location,
  )
}

/** Rust's debug notation, in which Graph Node quotes a value that it refuses. */
function debug(value: Input): string {
  if (value === null) return 'Null'
  if (value instanceof EnumValue) return `Enum(${rustString(value.name)})`
  if (Array.isArray(value)) return `List([${value.map(debug).join(', ')}])`
  if (value instanceof Map) {
    const entries = [...value].map(([key, item]) => `${rustString(key)}: ${debug(item)}`)
    return `Object({${entries.join(', ')}})`
  }
  if (typeof value === 'string') return `String(${rustString(value)})`
  if (typeof value === 'bigint') return `Int(Number(${BigInt.asIntN(32, value)}))`
  return typeof value === 'number' ? `Float(${debugFloat(value)})` : `Boolean(${value})`
}

function debugFloat(value: number): string {
  const size = Math.abs(value)
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return value.toExponential().replace('+', '')
  return Number.isInteger(value) ? value.toFixed(1) : String(value)
}
