import { type EntityType, known, type SubgraphSchema } from '../../schema/model.ts'
import { noAttribute, QueryError } from '../errors.ts'
import { LIMITS } from '../limits.ts'
import { type Filter, readFilter } from './filter.ts'
import { EnumValue, type InputObject } from './input.ts'

/** Ties are broken by id, in the same direction. */
export interface Order {
  readonly field: string
  /** The field to sort by of the entity that `field` refers to. */
  readonly childField?: string
  readonly isDescending: boolean
}

/** Which entities a field gives, of all those that it could. */
export interface Page {
  readonly filter: Filter
  readonly order: Order
  readonly first: number
  readonly skip: number
}

const DEFAULT_FIRST = 100
const BY_ID: Order = { field: 'id', isDescending: false }
const EVERYTHING: Filter = { kind: 'and', filters: [] }

/** For a field that gives one entity. A second is read only to report it. */
export const SINGLE: Page = { filter: EVERYTHING, order: BY_ID, first: 2, skip: 0 }

export function readPage(
  schema: SubgraphSchema,
  type: EntityType,
  values: InputObject,
  maxSkip: number,
): Page {
  const where = values.get('where')
  return {
    order: readOrder(schema, type, values),
    first: readBounded(values, 'first', 1, LIMITS.first) ?? DEFAULT_FIRST,
    skip: readBounded(values, 'skip', 0, maxSkip) ?? 0,
    filter: where instanceof Map ? readFilter(schema, type, where) : EVERYTHING,
  }
}

function readBounded(
  values: InputObject,
  name: string,
  min: number,
  max: number,
): number | undefined {
  const value = values.get(name)
  if (typeof value !== 'bigint') return undefined
  if (value >= min && value <= max) return Number(value)
  throw new QueryError(`The \`${name}\` argument must be between 0 and ${max}, but is ${value}`)
}

function readOrder(schema: SubgraphSchema, type: EntityType, values: InputObject): Order {
  const orderBy = values.get('orderBy')
  // Without `orderBy`, Graph Node ignores the direction.
  if (!(orderBy instanceof EnumValue)) return BY_ID
  const direction = values.get('orderDirection')
  const isDescending = direction instanceof EnumValue && direction.name === 'desc'
  const [name = '', childField] = type.fields.has(orderBy.name)
    ? [orderBy.name]
    : orderBy.name.split('__')
  const field = type.fields.get(name)
  if (!field) throw noAttribute(type.name, name)
  if (childField === undefined) requireSortable(type, name)
  else requireSortable(known(schema.types, field.typeName), childField)
  return { field: name, childField, isDescending }
}

/** The API offers every field for `orderBy`, but Graph Node sorts only by scalars. */
function requireSortable(type: EntityType, name: string): void {
  const field = type.fields.get(name)
  if (!field) throw noAttribute(type.name, name)
  if (field.isList || field.isReference || field.enumValues) {
    throw new QueryError(`Ordering by \`${name}\` is not supported for type \`${type.name}\``)
  }
}
