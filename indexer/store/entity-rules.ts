// What the schema demands of a mapping's writes, with Graph Node's wording for each refusal.
import type { EntityType, Field } from '../schema/model.ts'
import { displayValue, type Entity, type Value } from '../values/value.ts'
import { encodeValue } from './encoding.ts'
import { EntityError } from './types.ts'

/** Reads the id that a mapping passes to the store, which is always a string. */
export function parseId(type: EntityType, id: string): Value {
  if (type.idKind === 'String') return { kind: 'String', value: id }
  if (type.idKind === 'Bytes') {
    if (id.length % 2 === 0) {
      if (/^0x[0-9a-f]*$/.test(id)) return { kind: 'Bytes', value: id }
      const digits = /^(?:0x)?([0-9a-fA-F]*)$/.exec(id)?.[1]
      if (digits !== undefined) return { kind: 'Bytes', value: `0x${digits.toLowerCase()}` }
    }
  } else if (/^[+-]?\d+$/.test(id) && BigInt.asIntN(64, BigInt(id)) === BigInt(id)) {
    return { kind: 'Int8', value: BigInt(id) }
  }
  throw new EntityError(`can not convert \`${id}\` to Id::${type.idKind}`)
}

/** The id for `auto`: the block number and a counter within the block, 32 bits each. */
export function generateId(type: EntityType, block: number, sequence: number): Value {
  if (type.idKind === 'String') throw new EntityError('String does not support generating ids')
  const value = (BigInt(block) << 32n) | BigInt(sequence)
  return type.idKind === 'Int8'
    ? { kind: 'Int8', value }
    : { kind: 'Bytes', value: `0x${value.toString(16).padStart(16, '0')}` }
}

export function checkIdField(type: EntityType, id: Value, given: Value | undefined): void {
  if (given === undefined || sameValue(given, id)) return
  throw new EntityError(
    given.kind === id.kind
      ? `Value of ${type.name} attribute 'id' conflicts with ID passed to \`store.set()\`: ${displayValue(given)} != ${displayValue(id)}`
      : `Attribute \`${type.name}.id\` has wrong type: expected ${id.kind} but got ${kindName(given)}`,
  )
}

/** The entity after `data` is written over `previous`. Fields outside the schema are dropped. */
export function mergeEntity(
  type: EntityType,
  id: Value,
  previous: Entity | null,
  data: Entity,
): Entity {
  const merged = new Map<string, Value>()
  for (const field of type.fields.values()) {
    const given = field.name === 'id' ? id : data.get(field.name)
    const value = given ?? previous?.get(field.name)
    const problem = given === undefined ? undefined : problemWith(field, given)
    if (problem) throw invalid(type, id, problem)
    if (value !== undefined && value.kind !== 'Null') merged.set(field.name, value)
    else if (field.isRequired && field.derivedFrom === undefined) {
      throw invalid(type, id, `missing value for non-nullable field \`${field.name}\``)
    }
  }
  return merged
}

function invalid(type: EntityType, id: Value, problem: string): EntityError {
  return new EntityError(`Entity ${type.name}[${displayValue(id)}]: ${problem}`)
}

function problemWith(field: Field, value: Value): string | undefined {
  if (field.derivedFrom !== undefined) return `field \`${field.name}\` is derived and cannot be set`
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

function problemWithEnum(field: Field, value: Value): string | undefined {
  if (value.kind !== 'String' || !field.enumValues || field.enumValues.includes(value.value)) {
    return undefined
  }
  return `the value \`${value.value}\` for field \`${field.name}\` is not one of the enum ${field.typeName}`
}

function kindName(value: Value): string {
  if (value.kind !== 'List') return value.kind
  return `[${value.value[0] ? kindName(value.value[0]) : 'Any'}]`
}

function sameValue(a: Value, b: Value | undefined): boolean {
  if (a.kind !== b?.kind) return false
  if (a.kind === 'Null' || b.kind === 'Null') return true
  return typeof a.value === 'object' ? encodeValue(a) === encodeValue(b) : a.value === b.value
}

export function sameEntity(a: Entity | null, b: Entity | null): boolean {
  if (a === null || b === null) return a === b
  if (a.size !== b.size) return false
  for (const [name, value] of a) if (!sameValue(value, b.get(name))) return false
  return true
}
