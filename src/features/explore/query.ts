import type { Filters } from './filters.ts'
import type { Column, Entity, ValueType } from './schema.ts'
import { literal } from './values.ts'
import type { Cursor, TableView, View } from './view.ts'

/**
 * Conditions, any of which puts a row after the cursor. Graph Node orders by key and then id, with
 * null above every value, false below true, and an enum's values by name.
 */
function beyond(sort: Column, [key, id]: Cursor, descending: boolean): Filters[] {
  const { name, nullable } = sort
  const comparison = descending ? 'lt' : 'gt'
  const laterId = { [`id_${comparison}`]: id }
  if (name === 'id') return [laterId]

  const tied = { [name]: key, ...laterId }
  if (key === null) return descending ? [tied, { [`${name}_not`]: null }] : [tied]
  const nulls = nullable && !descending ? [{ [name]: null }] : []

  // These types have no `_gt` or `_lt`.
  const choices = sort.type === 'Boolean' ? ['false', 'true'] : sort.choices
  if (!choices) return [tied, { [`${name}_${comparison}`]: key }, ...nulls]
  const later = choices.filter((choice) => (descending ? choice < key : choice > key))
  return [tied, ...later.map((choice) => ({ [name]: choice })), ...nulls]
}

function printConditions(entity: Entity, filters: Filters): string {
  const conditions = Object.entries(filters).map(
    ([key, value]) => `${key}: ${literal(value, entity.filters.get(key) as ValueType)}`,
  )
  return `{ ${conditions.join(', ')} }`
}

function listArguments(view: TableView, first: number): string[] {
  const { entity, filters, sort, page } = view
  const descending = view.descending !== (page?.backwards ?? false)
  const options = (page ? beyond(sort, page.cursor, descending) : []).map((option) =>
    printConditions(entity, option),
  )
  const parts = [
    ...(Object.keys(filters).length > 0 ? [printConditions(entity, filters)] : []),
    ...(options.length > 1 ? [`{ or: [${options.join(', ')}] }`] : options),
  ]
  return [
    `first: ${first}`,
    `orderBy: ${sort.name}`,
    `orderDirection: ${descending ? 'desc' : 'asc'}`,
    ...(parts.length > 1 ? [`where: { and: [${parts.join(', ')}] }`] : []),
    ...(parts.length === 1 ? [`where: ${parts[0]}`] : []),
  ]
}

function nest(opening: string, lines: string[]): string[] {
  return [`${opening} {`, ...lines.map((line) => `  ${line}`), '}']
}

function call(name: string, args: string[], selection: string[]): string[] {
  const inline = `${name}(${args.join(', ')})`
  if (inline.length <= 72) return nest(inline, selection)
  return [`${name}(`, ...args.map((arg) => `  ${arg}`), ...nest(')', selection)]
}

export interface QueryOptions {
  first: number
  block: number | undefined
  /** Leaves out relations other than the sort key. One broken reference fails a whole query. */
  withoutRelations?: boolean
}

/** List relations are never selected: unpaged, they would stop silently at 100. */
function selectionOf(view: View, withoutRelations: boolean): string[] {
  const fields = view.entity.columns.flatMap((column) => {
    if (!column.isRelation) return [column.name]
    const isKey = view.kind === 'table' && column === view.sort
    return column.isList || (withoutRelations && !isKey) ? [] : [`${column.name} { __typename id }`]
  })
  return view.entity.isInterface ? ['__typename', ...fields] : fields
}

/** The query behind a view, complete in itself so that it can be pasted anywhere. */
export function buildQuery(view: View, options: QueryOptions): string {
  const { first, block, withoutRelations = false } = options
  const at = block === undefined ? [] : [`block: { number: ${block} }`]
  const fields = selectionOf(view, withoutRelations)
  const one = (entity: Entity, id: string, selection: string[]): string[] =>
    call(entity.one, [`id: ${JSON.stringify(id)}`, ...at], selection)

  function root(): string[] {
    if (view.kind === 'record') return one(view.entity, view.id, fields)
    const { parent } = view
    const args = listArguments(view, first)
    if (!parent) return call(view.entity.many, [...args, ...at], fields)
    return one(parent.entity, parent.id, call(parent.field, args, fields))
  }

  const meta = `_meta${at.map((arg) => `(${arg})`).join('')} { block { number } }`
  return nest('query', [...root(), meta]).join('\n')
}

/** Inside single quotes a POSIX shell takes everything as it is, except the single quote. */
function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`
}

export function asCurl(url: string, query: string): string {
  // No string in a query holds a raw line break, so this touches only the layout.
  const body = JSON.stringify({ query: query.replace(/\n */g, ' ') })
  return [
    `curl --globoff ${shellQuote(url)}`,
    "--header 'content-type: application/json'",
    `--data-raw ${shellQuote(body)}`,
  ].join(' \\\n  ')
}
