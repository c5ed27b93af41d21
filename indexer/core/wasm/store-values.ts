import { type Entity, NULL, type Value } from '../values/value.ts'
import { MappingError } from './errors.ts'
import type { Heap, Pointer } from './heap.ts'
import { newBigDecimal, newBigInt, readBigDecimal, readBigInt } from './numbers.ts'
import { TYPE } from './type-ids.ts'

/** In the order of graph-ts's `ValueKind`. */
export const KINDS: readonly Value['kind'][] = [
  'String',
  'Int',
  'BigDecimal',
  'Boolean',
  'List',
  'Null',
  'Bytes',
  'BigInt',
  'Int8',
  'Timestamp',
]

/** Graph Node's limit, which also ends a list that holds itself. */
export const MAX_DEPTH = 128

export function readValue(heap: Heap, pointer: Pointer, depth = 0): Value {
  if (depth > MAX_DEPTH) throw new MappingError('recursion limit reached')
  const kind = KINDS[heap.field(pointer, 0)]
  const payload = heap.field(pointer, 2)
  switch (kind) {
    case 'String':
      return { kind, value: heap.string(payload) }
    case 'Bytes':
      return { kind, value: heap.hex(payload) }
    case 'BigInt':
      return { kind, value: readBigInt(heap, payload) }
    case 'Int':
      return { kind, value: payload }
    case 'Boolean':
      return { kind, value: payload !== 0 }
    case 'BigDecimal':
      return { kind, value: readBigDecimal(heap, payload) }
    case 'Int8':
    case 'Timestamp':
      return { kind, value: heap.view.getBigInt64(pointer + 8, true) }
    case 'List':
      return { kind, value: heap.array(payload, (item) => readValue(heap, item, depth + 1)) }
    case 'Null':
      return NULL
    default:
      throw new MappingError(`${heap.field(pointer, 0)} is not a kind of store value`)
  }
}

function payloadOf(heap: Heap, value: Value): number {
  switch (value.kind) {
    case 'String':
      return heap.newString(value.value)
    case 'Bytes':
      return heap.newHex(value.value)
    case 'BigInt':
      return newBigInt(heap, value.value)
    case 'BigDecimal':
      return newBigDecimal(heap, value.value)
    case 'List':
      return heap.newArray(
        TYPE.storeValues,
        value.value.map((item) => newValue(heap, item)),
      )
    case 'Int8':
    case 'Timestamp':
      return Number(BigInt.asIntN(32, value.value))
    case 'Null':
      return 0
    default:
      return Number(value.value)
  }
}

function highHalfOf(value: Value): number {
  if (value.kind === 'Int') return value.value >> 31
  return value.kind === 'Int8' || value.kind === 'Timestamp' ? Number(value.value >> 32n) : 0
}

export function newValue(heap: Heap, value: Value): Pointer {
  const kind = KINDS.indexOf(value.kind)
  return heap.newVariant(TYPE.storeValue, kind, payloadOf(heap, value), highHalfOf(value))
}

/** Calls `visit` with each field's name and the place of its value. */
export function eachEntry(
  heap: Heap,
  entity: Pointer,
  visit: (name: string, value: Pointer) => void,
): void {
  const entries = heap.field(entity, 0)
  const start = heap.field(entries, 1)
  for (let at = 0, count = heap.field(entries, 3); at < count; at++) {
    const entry = heap.field(start, at)
    visit(heap.string(heap.field(entry, 0)), heap.field(entry, 1))
  }
}

export function readEntity(heap: Heap, pointer: Pointer): Entity {
  const entity = new Map<string, Value>()
  eachEntry(heap, pointer, (name, value) => entity.set(name, readValue(heap, value)))
  return entity
}

export const newEntry = (heap: Heap, name: string, value: Pointer): Pointer =>
  heap.newPair(TYPE.storeEntry, heap.newName(name), value)

/** Graph Node hands over an entity's fields sorted by name, and so must the caller. */
export const newEntityOf = (heap: Heap, entries: readonly Pointer[]): Pointer =>
  heap.newObject(TYPE.entity, [heap.newArray(TYPE.storeEntries, entries)])

export function newEntity(heap: Heap, entity: Entity): Pointer {
  const fields = [...entity].sort(([a], [b]) => (a < b ? -1 : 1))
  return newEntityOf(
    heap,
    fields.map(([name, value]) => newEntry(heap, name, newValue(heap, value))),
  )
}
