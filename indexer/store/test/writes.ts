import { parseBigDecimal } from '../../values/big-decimal.ts'
import { NULL, type Value } from '../../values/value.ts'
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

/** Writes plain values, each with the kind of its field. */
export function put(writer: StoreWriter, type: string, id, data: object = {}, region = 0) {
  const { fields } = writer.schema.types.get(type)!
  const entries = Object.entries(data).map(
    ([name, given]) => [name, tagged(fields.get(name)!.kind, given)] as const,
  )
  writer.set(type, String(id), new Map(entries), region)
}

export function inBlock(writer: StoreWriter, number: number, work: () => void) {
  writer.beginBlock(blockAt(number))
  work()
  writer.endBlock()
}

export function commitBlock(writer: StoreWriter, number: number, work: () => void = () => {}) {
  inBlock(writer, number, work)
  writer.commit(blockAt(number))
}
