// One statement reads a field's entities for many parents, and gives them as one JSON text:
// a call into libsql costs far more than parsing a row does.
import { known } from '../../schema/model.ts'
import type { Table } from '../../store/layout.ts'
import { type Order, type Page, SINGLE } from '../request/page.ts'
import { narrow } from './narrow.ts'
import { byId, byIds, type Source, search } from './source.ts'
import { elementsOf, type Statement } from './statement.ts'
import { columnSql, related, tablesOf, whereSql } from './where.ts'

/** How a parent's key picks entities: not at all, by id, by a list of ids, or by a field of theirs. */
export type Link =
  { readonly kind: 'none' | 'id' | 'ids' } | { readonly kind: 'field'; readonly field: string }

/** One of the tables that are read, with the stored fields wanted of it. */
export interface Member {
  readonly table: Table
  readonly fields: readonly string[]
}

/** SQLite's functions take at most 127 arguments. */
const MAX_ARGUMENTS = 100
const PARENT_KEY = 'parents.value'

/**
 * Takes a JSON array of parent keys as `keys`, and gives for each key an array of rows. A row is
 * the member's position followed by its fields, which past 100 go on in a nested array.
 */
export function selectSql(
  statement: Statement,
  keys: string,
  members: readonly Member[],
  link: Link,
  page: Page,
): string {
  if (page.order.childField !== undefined) checkChildOrder(statement, members, link, page.order)
  const direction = page.order.isDescending ? 'DESC' : 'ASC'
  const ordering = orderingSql(members, page.order, direction)
  const range = `LIMIT +${statement.bind(page.first)} OFFSET +${statement.bind(page.skip)}`
  const picks = members.map(({ table }, position) => {
    const filter = link.kind === 'none' ? narrow(statement.view, table, page) : page.filter
    const source = sourceOf(statement, table, link, { ...page, filter })
    const { alias, from, where } = source
    return `SELECT ${position} AS member, ${alias}.vid AS vid, ${alias}.id AS id,
      ${sortKeySql(statement, source, page.order)} AS sort_key
      FROM ${from} WHERE ${where} AND ${whereSql(statement, source, filter)}`
  })
  // Rows are picked by `vid` first, so that only those on the page are read whole.
  const rows = members.map(({ table, fields }, position) => {
    const cells = [String(position), ...fields.map((field) => known(table.columns, field).name)]
    return `WHEN ${position} THEN (SELECT ${arraySql(cells)} FROM ${table.name} WHERE vid = page.vid)`
  })
  return `SELECT '[' || group_concat((
      SELECT '[' || coalesce(group_concat(CASE member ${rows.join(' ')} END), '') || ']'
      FROM (${picks.join(' UNION ALL ')} ORDER BY ${ordering} ${range}) page
    )) || ']' FROM json_each(${keys}) parents`
}

/** Graph Node cannot do these, so a query that needs them should fail before it is in production. */
function checkChildOrder(
  statement: Statement,
  members: readonly Member[],
  link: Link,
  { field }: Order,
): void {
  const childName = members[0]?.table.type.fields.get(field)?.typeName
  if (link.kind !== 'none') {
    statement.refuse('SortKey::ChildKey cannot be used for parent ordering (yet)')
  } else if (childName && members.length > 1 && tablesOf(statement, childName).length > 1) {
    statement.refuse('missing FROM-clause entry for table "i1"')
  }
}

function arraySql(cells: readonly string[]): string {
  const rest = cells.length > MAX_ARGUMENTS ? `, ${arraySql(cells.slice(MAX_ARGUMENTS))}` : ''
  return `json_array(${cells.slice(0, MAX_ARGUMENTS)}${rest})`
}

export function isNested({ fields }: Member): boolean {
  return fields.length >= MAX_ARGUMENTS
}

function sourceOf(statement: Statement, table: Table, link: Link, { filter, order }: Page): Source {
  if (link.kind === 'id') return byId(statement, table, PARENT_KEY)
  if (link.kind === 'ids') return byIds(statement, table, elementsOf(PARENT_KEY))
  const isStored = order.childField === undefined && table.columns.has(order.field)
  const need = { filter, sortField: isStored ? order.field : undefined }
  if (link.kind !== 'field') return search(statement, table, need)
  const source = search(statement, table, { ...need, link: link.field })
  return {
    ...source,
    where: `${source.where} AND ${columnSql(source, link.field)} = ${PARENT_KEY}`,
  }
}

function sortKeySql(statement: Statement, source: Source, { field, childField }: Order): string {
  if (childField === undefined) return columnSql(source, field)
  const reference = known(source.table.type.fields, field)
  const options = tablesOf(statement, reference.typeName).map((table) => {
    const child = related(statement, source, reference, table, SINGLE.filter)
    return `(SELECT ${columnSql(child, childField)} FROM ${child.from} WHERE ${child.where})`
  })
  return `coalesce(${[...options, 'NULL', 'NULL']})`
}

/** Postgres puts nulls above every value. Saying so where there are none could cost the index. */
function orderingSql(members: readonly Member[], order: Order, direction: string): string {
  if (order.field === 'id') return `id ${direction}`
  const mayBeNull =
    order.childField !== undefined ||
    members.some(({ table }) => !table.type.fields.get(order.field)?.isRequired)
  const nulls = mayBeNull ? ` NULLS ${order.isDescending ? 'FIRST' : 'LAST'}` : ''
  return `sort_key ${direction}${nulls}, id ${direction}`
}

/** For a field derived from a list: a JSON array of the pairs of parent id and child id. */
export function listedBySql(
  statement: Statement,
  keys: string,
  table: Table,
  field: string,
): string {
  const child = search(statement, table, { filter: SINGLE.filter })
  return `SELECT json_group_array(json_array(parent.value, ${child.alias}.id))
    FROM ${child.from} CROSS JOIN json_each(${columnSql(child, field)}) parent
    WHERE ${child.where} AND parent.value IN ${elementsOf(keys)}`
}
