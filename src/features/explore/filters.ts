import { BadInput, quote } from './bad-input.ts'
import type { Column, Entity, Schema, ValueType } from './schema.ts'
import { checkValue, readTyped, type Value } from './values.ts'

/** Conditions that must all hold, by their names in `where`. */
export type Filters = Record<string, Value>

export interface Operator {
  label: string
  suffix: string
  /** Compares with null, and so takes no value. */
  isNull?: boolean
}

const operators: readonly Operator[] = [
  { label: 'is', suffix: '' },
  { label: 'is not', suffix: '_not' },
  { label: 'contains, in any case', suffix: '_contains_nocase' },
  { label: 'contains', suffix: '_contains' },
  { label: 'does not contain', suffix: '_not_contains' },
  { label: 'starts with', suffix: '_starts_with' },
  { label: 'ends with', suffix: '_ends_with' },
  { label: 'is above', suffix: '_gt' },
  { label: 'is at least', suffix: '_gte' },
  { label: 'is below', suffix: '_lt' },
  { label: 'is at most', suffix: '_lte' },
  { label: 'is one of', suffix: '_in' },
  { label: 'is none of', suffix: '_not_in' },
  { label: 'is null', suffix: '', isNull: true },
  { label: 'is not null', suffix: '_not', isNull: true },
]

export function operatorsFor(entity: Entity, column: Column): Operator[] {
  // The schema offers a relation text searches that the database refuses for most kinds of id.
  const isSearch = (suffix: string): boolean => /contains|with/.test(suffix)
  return operators.filter(
    ({ suffix, isNull }) =>
      entity.filters.has(column.name + suffix) &&
      (!isNull || column.nullable) &&
      !(column.isRelation && !column.isList && isSearch(suffix)),
  )
}

/** `name contains “jazz”` */
export function describeFilter(entity: Entity, key: string, value: Value): string {
  const shown = value === null ? [] : [[value].flat().map(quote).join(', ')]
  for (const { name } of entity.columns) {
    const match = operators.find(
      ({ suffix, isNull = false }) => name + suffix === key && isNull === (value === null),
    )
    if (match) return [name, match.label, ...shown].join(' ')
  }
  return `${key} ${shown[0] ?? 'null'}`
}

/** What a value of this column is. For a relation, that is the other entity's id. */
export function operandOf(schema: Schema, column: Column): ValueType {
  return (column.isRelation && schema.get(column.type)?.columns[0]) || column
}

/** The filter that a filled-in form stands for. Several values are set apart by commas. */
export function typedFilter(
  schema: Schema,
  entity: Entity,
  column: Column,
  operator: Operator,
  text: string,
): Filters {
  const key = column.name + operator.suffix
  if (operator.isNull) return { [key]: null }
  const read = (item: string): string => {
    // Subgraphs make text ids with `toHexString`, which gives lower case.
    const isHexId = (column.isRelation || column.name === 'id') && /^0x[\da-f]+$/i.test(item.trim())
    const value = isHexId ? item.trim().toLowerCase() : item
    return readTyped(column.name, value, operandOf(schema, column))
  }
  if (!entity.filters.get(key)?.isList) return { [key]: read(text) }
  const items = text.split(',').map((item) => item.trim())
  return { [key]: items.filter(Boolean).map(read) }
}

export function parseJsonParam(name: string, text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new BadInput(`The ${name} in this link is not whole: ${quote(text)}.`)
  }
}

/** Reads the `where` of a link, which is a JSON object. */
export function parseFilters(entity: Entity, text: string | undefined): Filters {
  const json = parseJsonParam('filter', text ?? '{}')
  if (!json || typeof json !== 'object' || Array.isArray(json)) {
    throw new BadInput('The filter in this link must be a JSON object.')
  }
  const entries = Object.entries(json).map(([key, value]: [string, unknown]): [string, Value] => {
    const type = entity.filters.get(key)
    if (!type) throw new BadInput(`${entity.name} has no filter ${quote(key)}.`)
    const read = (item: unknown): string => {
      const isExact = typeof item === 'boolean' || Number.isSafeInteger(item)
      if (typeof item === 'string' || isExact) return checkValue(key, String(item), type)
      throw new BadInput(`${key} takes ${type.isList ? 'values' : 'one value'} in quotes.`)
    }
    if (value === null) return [key, null]
    return [key, type.isList ? [value].flat().map(read) : read(value)]
  })
  return Object.fromEntries(entries)
}

export function printFilters(filters: Filters): string | undefined {
  return Object.keys(filters).length > 0 ? JSON.stringify(filters) : undefined
}
