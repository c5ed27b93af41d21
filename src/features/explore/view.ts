import { BadInput, quote } from './bad-input.ts'
import { type Filters, parseFilters, parseJsonParam } from './filters.ts'
import type { ExploreParams } from './params.ts'
import type { Column, Entity, Schema, ValueType } from './schema.ts'
import { checkValue } from './values.ts'

/** A row's place in an order: its sort key, then its id. */
export type Cursor = [key: string | null, id: string]

export interface RecordView {
  kind: 'record'
  entity: Entity
  id: string
}

export interface TableView {
  kind: 'table'
  entity: Entity
  /** Set when the rows are one record's list relation, stored or derived. */
  parent?: { entity: Entity; id: string; field: string }
  filters: Filters
  sort: Column
  descending: boolean
  /** Undefined on the first page. */
  page?: { cursor: Cursor; backwards: boolean }
}

export type View = RecordView | TableView

function parseCursor(entity: Entity, sort: Column, text: string): Cursor {
  const json = parseJsonParam('page', text)
  const [key, id]: unknown[] = Array.isArray(json) ? json : []
  if (typeof id !== 'string' || (key !== null && typeof key !== 'string')) {
    throw new BadInput('The page in this link must be a sort key and an id.')
  }
  const check = (name: string, value: string): string =>
    checkValue(name, value, entity.filters.get(name) as ValueType)
  return [key === null ? null : check(sort.name, key), check('id', id)]
}

function tableOf(entity: Entity, params: ExploreParams): TableView {
  const { sort: name = 'id', dir = 'asc', after, before } = params
  const sort = entity.columns.find((column) => column.name === name && column.sortable)
  if (!sort || !entity.filters.has('id')) {
    throw new BadInput(`${entity.name} cannot be ordered by ${quote(name)}.`)
  }
  if (dir !== 'asc' && dir !== 'desc') {
    throw new BadInput(`An order is asc or desc, not ${quote(dir)}.`)
  }
  const cursor = after ?? before
  return {
    kind: 'table',
    entity,
    filters: parseFilters(entity, params.where),
    sort,
    descending: dir === 'desc',
    page: cursor ? { cursor: parseCursor(entity, sort, cursor), backwards: !after } : undefined,
  }
}

/** What a link asks to see. Whatever in it does not fit the schema is refused by name. */
export function resolveView(schema: Schema, params: ExploreParams): View {
  const { entity: name = [...schema.keys()][0] ?? '', id, field } = params
  const entity = schema.get(name)
  if (!entity) throw new BadInput(`This subgraph has no entity ${quote(name)}.`)
  if (id === undefined) return tableOf(entity, params)
  if (field === undefined) return { kind: 'record', entity, id }

  const column = entity.columns.find((column) => column.name === field && column.isList)
  const target = column && schema.get(column.type)
  if (!target) throw new BadInput(`${entity.name} has no list of entities called ${quote(field)}.`)
  return { ...tableOf(target, params), parent: { entity, id, field } }
}
