import { parseBigDecimal } from '../../values/big-decimal.ts'
import { NULL, type Value } from '../../values/value.ts'
import { cellOutput } from '../encoding.ts'
import type { StoreWriter } from '../writer.ts'

const hashOf = (number: number) => `0x${(number + 1).toString(16).padStart(64, '0')}`

export function blockAt(number: number) {
  return { number, hash: hashOf(number), parentHash: hashOf(number - 1), timestamp: 12 * number }
}

export function tagged(kind, given): Value {
  if (given === null) return NULL
  if (Array.isArray(given)) return { kind: 'List', value: given.map((item) => tagged(kind, item)) }
  if (kind === 'BigDecimal') return { kind, value: parseBigDecimal(given)! }
  return { kind, value: ['BigInt', 'Int8', 'Timestamp'].includes(kind) ? BigInt(given) : given }
}

/** Writes tagged values, by their fields' names. */
export function setValues(writer: StoreWriter, type: string, id, values: object, region = 0) {
  const data = [...writer.schema.types.get(type)!.fields.keys()].map((name) => values[name])
  writer.set(type, String(id), data, region)
}

/** Writes plain values, each with the kind of its field. */
export function put(writer: StoreWriter, type: string, id, data: object = {}, region = 0) {
  const { fields } = writer.schema.types.get(type)!
  const entries = Object.entries(data).map(([name, given]) => [
    name,
    tagged(fields.get(name)!.kind, given),
  ])
  setValues(writer, type, id, Object.fromEntries(entries), region)
}

/** A row's fields, as a query would show them. */
export function shown(writer: StoreWriter, type: string, row) {
  const fields = [...writer.schema.types.get(type)!.fields.values()]
  return (
    row &&
    Object.fromEntries(fields.map((field) => [field.name, cellOutput(field, row[field.position])]))
  )
}

export const read = (writer: StoreWriter, type: string, id: string) =>
  shown(writer, type, writer.get(type, id))

export function inBlock(writer: StoreWriter, number: number, work: () => void) {
  writer.beginBlock(blockAt(number))
  work()
  writer.endBlock()
}

export function commitBlock(writer: StoreWriter, number: number, work: () => void = () => {}) {
  inBlock(writer, number, work)
  writer.commit(blockAt(number))
}
