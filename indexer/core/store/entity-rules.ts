// What the schema demands of a mapping's writes, with Graph Node's wording for each refusal.
import { type EntityType, type Field, known } from '../schema/model.ts'
import { displayValue, type Value } from '../values/value.ts'
import { type Cell, decodeValue, encodeInteger, encodeValue, type Row } from './encoding.ts'
import { EntityError } from './types.ts'

/**
 * What a mapping gives for each field, by position. A value that is known to be of its field's kind
 * may come as its cell, which spares an object for each.
 */
export type Written = readonly (Value | string | number | undefined)[]

/** Gives the cell for an id that a mapping passes to the store, which is always a string. */
export function parseId(type: EntityType, id: string): string {
  if (type.idKind === 'String') return id
  if (type.idKind === 'Bytes') {
    if (id.length % 2 === 0) {
      if (/^0x[0-9a-f]*$/.test(id)) return id
      const digits = /^(?:0x)?([0-9a-fA-F]*)$/.exec(id)?.[1]
      if (digits !== undefined) return `0x${digits.toLowerCase()}`
    }
  } else if (/^[+-]?\d+$/.test(id) && BigInt.asIntN(64, BigInt(id)) === BigInt(id)) {
    return encodeInteger(BigInt(id))
  }
  throw new EntityError(`can not convert \`${id}\` to Id::${type.idKind}`)
}

/** The id for `auto`: the block number and a counter within the block, 32 bits each. */
export function generateId(type: EntityType, block: number, sequence: number): string {
  if (type.idKind === 'String') throw new EntityError('String does not support generating ids')
  const value = (BigInt(block) << 32n) | BigInt(sequence)
  return type.idKind === 'Int8' ? encodeInteger(value) : `0x${value.toString(16).padStart(16, '0')}`
}

export function displayId(type: EntityType, id: Cell): string {
  return displayValue(decodeValue(known(type.fields, 'id'), id))
}

export function checkIdField(type: EntityType, id: string, data: Written): void {
  const given = data[known(type.fields, 'id').position]
  if (given === undefined) return
  if (typeof given === 'object' && given.kind !== type.idKind) {
    throw new EntityError(
      `Attribute \`${type.name}.id\` has wrong type: expected ${type.idKind} but got ${kindName(given)}`,
    )
  }
  if (cellOf(given) === id) return
  throw new EntityError(
    `Value of ${type.name} attribute 'id' conflicts with ID passed to \`store.set()\`: ${displayId(type, cellOf(given))} != ${displayId(type, id)}`,
  )
}

/** The entity after `data` is written over `previous`. */
export function mergeRow(type: EntityType, id: string, previous: Row | null, data: Written): Row {
  const merged = new Array<Cell>(type.fields.size)
  for (const field of type.fields.values()) {
    const given = field.name === 'id' ? id : data[field.position]
    const problem = given === undefined ? undefined : problemWith(field, given)
    if (problem) throw invalid(type, id, problem)
    const cell = given === undefined ? (previous?.[field.position] ?? null) : cellOf(given)
    if (cell === null && field.isRequired && field.derivedFrom === undefined) {
      throw invalid(type, id, `missing value for non-nullable field \`${field.name}\``)
    }
    merged[field.position] = cell
  }
  return merged
}

const cellOf = (given: Value | string | number): Cell =>
  typeof given === 'object' ? encodeValue(given) : given

function invalid(type: EntityType, id: string, problem: string): EntityError {
  return new EntityError(`Entity ${type.name}[${displayId(type, id)}]: ${problem}`)
}

function problemWith(field: Field, value: Value | string | number): string | undefined {
  if (field.derivedFrom !== undefined) return `field \`${field.name}\` is derived and cannot be set`
  if (typeof value !== 'object') return problemWithEnum(field, value)
  if (value.kind === 'Null') return undefined
  if (value.kind !== (field.isList ? 'List' : field.kind)) {
    return `the value \`${displayValue(value)}\` for field \`${field.name}\` must have type ${field.typeText} but has type ${kindName(value)}`
  }
  if (value.kind !== 'List') return problemWithEnum(field, value)
  for (const [index, item] of value.value.entries()) {
    if (item.kind !== field.kind && item.kind !== 'Null') {
      return `field \`${field.name}\` is of type ${field.typeText}, but the value \`${displayValue(value)}\` contains a ${kindName(item)} at index ${index}`
    }
    const problem = problemWithEnum(field, item)
    if (problem) return problem
  }
  return undefined
}

function problemWithEnum(field: Field, value: Value | string | number): string | undefined {
  if (!field.enumValues) return undefined
  const cell = cellOf(value)
  if (typeof cell !== 'string' || field.enumValues.includes(cell)) return undefined
  return `the value \`${cell}\` for field \`${field.name}\` is not one of the enum ${field.typeName}`
}

function kindName(value: Value): string {
  if (value.kind !== 'List') return value.kind
  return `[${value.value[0] ? kindName(value.value[0]) : 'Any'}]`
}

export function sameRow(a: Row | null, b: Row | null): boolean {
  if (a === null || b === null) return a === b
  return a.every((cell, at) => cell === b[at])
}
