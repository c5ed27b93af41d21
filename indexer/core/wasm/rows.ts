// Entities between a mapping and the store. The commonest kinds of field go straight from memory
// to a cell and back, and the rest by way of a `Value`.
import type { EntityType, Field } from '../schema/model.ts'
import {
  type Cell,
  decodeInteger,
  decodeValue,
  encodeInteger,
  type Row,
} from '../store/encoding.ts'
import type { Written } from '../store/entity-rules.ts'
import type { Heap, Pointer } from './heap.ts'
import { newBigInt, readInteger } from './numbers.ts'
import { eachEntry, KINDS, newEntityOf, newEntry, newValue, readValue } from './store-values.ts'
import { TYPE } from './type-ids.ts'

const STRING = KINDS.indexOf('String')
const BYTES = KINDS.indexOf('Bytes')
const BIG_INT = KINDS.indexOf('BigInt')

/** Shared, so that a count does not make a new string each time it is saved. */
const SMALL_INTEGERS = Array.from({ length: 256 }, (_, value) => encodeInteger(value))

function readField(heap: Heap, field: Field, pointer: Pointer): Written[number] {
  const kind = field.isList ? undefined : heap.field(pointer, 0)
  if (kind === BYTES && field.kind === 'Bytes') return heap.hex(heap.field(pointer, 2))
  if (kind === STRING && field.kind === 'String') return heap.string(heap.field(pointer, 2))
  if (kind !== BIG_INT || field.kind !== 'BigInt') return readValue(heap, pointer)
  const value = readInteger(heap, heap.field(pointer, 2))
  const isSmall = typeof value === 'number' && value >= 0 && value < SMALL_INTEGERS.length
  return isSmall ? SMALL_INTEGERS[value] : encodeInteger(value)
}

/** `count` is how many fields were given, and `unknown` has the names that the type lacks. */
export function readWritten(
  heap: Heap,
  type: EntityType,
  entity: Pointer,
): { data: Written; count: number; unknown: string[] } {
  const data = new Array<Written[number]>(type.fields.size)
  const unknown: string[] = []
  let count = 0
  eachEntry(heap, entity, (name, value) => {
    count++
    const field = type.fields.get(name)
    if (field) data[field.position] = readField(heap, field, value)
    else unknown.push(name)
  })
  return { data, count, unknown }
}

function newField(heap: Heap, field: Field, cell: Cell): Pointer {
  if (typeof cell === 'string' && !field.isList) {
    const type = TYPE.storeValue
    if (field.kind === 'BigInt')
      return heap.newVariant(type, BIG_INT, newBigInt(heap, decodeInteger(cell)))
    if (field.kind === 'Bytes') return heap.newVariant(type, BYTES, heap.newHex(cell))
    if (field.kind === 'String') return heap.newVariant(type, STRING, heap.newString(cell))
  }
  return newValue(heap, decodeValue(field, cell))
}

const fieldsByName = new WeakMap<EntityType, Field[]>()

export function newRow(heap: Heap, type: EntityType, row: Row): Pointer {
  let fields = fieldsByName.get(type)
  if (!fields) {
    fields = [...type.fields.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
    fieldsByName.set(type, fields)
  }
  const entries: Pointer[] = []
  for (const field of fields) {
    const cell = row[field.position] as Cell
    if (cell !== null) entries.push(newEntry(heap, field.name, newField(heap, field, cell)))
  }
  return newEntityOf(heap, entries)
}
