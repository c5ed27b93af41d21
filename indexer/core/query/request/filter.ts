import { type EntityType, type Field, known, type SubgraphSchema } from '../../schema/model.ts'
import { displayValue, type Value } from '../../values/value.ts'
import { LimitError, noAttribute, QueryError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import type { Input, InputObject } from './input.ts'
import { readOperand } from './operand.ts'

export type Test =
  'is' | 'gt' | 'lt' | 'gte' | 'lte' | 'in' | 'contains' | 'starts_with' | 'ends_with'

export interface Comparison {
  readonly kind: 'comparison'
  readonly field: string
  readonly test: Test
  readonly isNegated: boolean
  readonly ignoresCase: boolean
  readonly operand: Value
}

export interface ChildFilter {
  readonly kind: 'child'
  readonly field: string
  readonly filter: Filter
}

export type Filter =
  | Comparison
  | ChildFilter
  | { readonly kind: 'and' | 'or'; readonly filters: readonly Filter[] }
  | { readonly kind: 'changed'; readonly block: number }

const KEY = /^(.+?)(_not)?(?:_(gte?|lte?|in|contains|starts_with|ends_with)(_nocase)?)?$/

const malformed = (): QueryError => new QueryError('Filter must by an object')

/** Reads a `where` argument that has been coerced to the type's filter input. */
export function readFilter(schema: SubgraphSchema, root: EntityType, where: InputObject): Filter {
  let conditions = 0

  function readObject(type: EntityType, object: Input): Filter {
    if (!(object instanceof Map)) throw malformed()
    conditions += Math.max(1, object.size)
    if (conditions > LIMITS.conditions) {
      throw new LimitError(`filter has more than the limit of \`${LIMITS.conditions}\` conditions`)
    }
    if (object.has('or')) refuseColumnsBesideOr(object)
    return { kind: 'and', filters: [...object.keys()].map((key) => readKey(type, object, key)) }
  }

  function readKey(type: EntityType, object: InputObject, key: string): Filter {
    const value = object.get(key) ?? null
    if (key === 'and' || key === 'or') {
      // Graph Node takes the operands from every key of the object, not from this one alone.
      const filters = [...object.values()].flatMap((list) => {
        if (!Array.isArray(list)) throw malformed()
        return list.map((item) => readObject(type, item))
      })
      return { kind: key, filters }
    }
    if (key === '_change_block') {
      const block = value instanceof Map ? value.get('number_gte') : undefined
      if (typeof block !== 'bigint') throw malformed()
      return { kind: 'changed', block: Number(block) }
    }
    if (!key.endsWith('_')) return readComparison(type, key, value)
    const field = fieldOf(type, key.replace(/_+$/, ''))
    if (!field.isReference || value === null) {
      throw new QueryError(`Query contains value with invalid type \`${field.typeText}\`: \`null\``)
    }
    const filter = readObject(known(schema.types, field.typeName), value)
    return { kind: 'child', field: field.name, filter }
  }

  return readObject(root, where)
}

function readComparison(type: EntityType, key: string, value: Input): Comparison {
  const [, name = key, not, test = 'is', nocase] = KEY.exec(key) ?? []
  const operand = readOperand(fieldOf(type, name), value)
  if (test === 'in' && operand.kind !== 'List') {
    throw new QueryError(`Non-list value passed to \`${not ?? ''}_in\` filter`)
  }
  return {
    kind: 'comparison',
    field: name,
    test: test as Test,
    isNegated: not !== undefined,
    ignoresCase: nocase !== undefined,
    operand,
  }
}

function fieldOf(type: EntityType, name: string): Field {
  const field = type.fields.get(name)
  if (!field) throw noAttribute(type.name, name)
  return field
}

function refuseColumnsBesideOr(object: InputObject): void {
  const columns = [...object.keys()]
    .filter((key) => !['or', 'and', '_change_block'].includes(key))
    .map((key) => `'${key}'`)
    .join(', ')
  if (columns === '') return
  throw new QueryError(
    `Cannot mix column filters with 'or' operator at the same level. Found column filter(s) ${columns} alongside 'or' operator.\n\nInstead of:\nwhere: { ${columns}, or: [...] }\n\nUse:\nwhere: { or: [{ ${columns}, ... }, { ${columns}, ... }] }`,
  )
}

/** The conditions that must all hold. */
export function conjuncts(filter: Filter): Filter[] {
  const isTransparent =
    filter.kind === 'and' || (filter.kind === 'or' && filter.filters.length === 1)
  return isTransparent ? filter.filters.flatMap(conjuncts) : [filter]
}

/** The filter as Graph Node prints it in an error message. */
export function displayFilter(schema: SubgraphSchema, type: EntityType, filter: Filter): string {
  if (filter.kind === 'changed') return `block >= ${filter.block}`
  if (filter.kind === 'comparison') return displayComparison(filter)
  if (filter.kind !== 'child') {
    return filter.filters.map((each) => displayFilter(schema, type, each)).join(` ${filter.kind} `)
  }
  const field = fieldOf(type, filter.field)
  const child = known(schema.types, field.typeName)
  const inner = displayFilter(schema, child, filter.filter)
  return `join on ${field.derivedFrom ?? field.name} with ${child.members[0]}(${inner})`
}

export const SYMBOLS = { gt: '>', lt: '<', gte: '>=', lte: '<=' } as const

function displayComparison({ field, test, isNegated, ignoresCase, operand }: Comparison): string {
  const value = displayValue(operand)
  const like = (pattern: string): string =>
    `${field} ${isNegated ? '!' : ''}~ ${pattern}${ignoresCase ? 'i' : ''}`
  switch (test) {
    case 'is':
      return `${field} ${isNegated ? '!=' : '='} ${value}`
    case 'in': {
      const items = operand.kind === 'List' ? operand.value.map(displayValue) : []
      return `${field} ${isNegated ? 'not in' : 'in'} (${items})`
    }
    case 'contains':
      return like(`*${value}*`)
    case 'starts_with':
      return like(`^${value}*`)
    case 'ends_with':
      return like(`*${value}$`)
    default:
      return `${field} ${SYMBOLS[test]} ${value}`
  }
}
