import { type Field, known } from '../../schema/model.ts'
import type { Table } from '../../store/layout.ts'
import { noColumn, QueryError } from '../errors.ts'
import { type ChildFilter, displayFilter, type Filter } from '../request/filter.ts'
import { comparisonSql } from './comparison.ts'
import { byId, byIds, type Source, search } from './source.ts'
import { combine, elementsOf, type Statement } from './statement.ts'

export function whereSql(
  statement: Statement,
  source: Source,
  filter: Filter,
  isInChild = false,
): string {
  switch (filter.kind) {
    case 'and':
    case 'or':
      return combine(
        filter.kind === 'and' ? 'AND' : 'OR',
        filter.filters.map((each) => whereSql(statement, source, each, isInChild)),
      )
    case 'changed':
      return `${source.alias}.since >= ${statement.bind(filter.block)}`
    case 'comparison':
      return comparisonSql(statement, columnSql(source, filter.field), filter)
    case 'child':
      if (isInChild) throw nestedChild(statement, source.table, filter)
      return childSql(statement, source, filter)
  }
}

export function columnSql({ table, alias }: Source, field: string): string {
  const column = table.columns.get(field)
  if (!column) throw noColumn(table.type.name, field)
  return `${alias}.${column.name}`
}

/** The tables that hold the entities of a type or interface. */
export function tablesOf({ view }: Statement, typeName: string): Table[] {
  return known(view.schema.types, typeName).members.map((member) => known(view.layout, member))
}

/** The entities of `table` that `field` of the parent's current row leads to. */
export function related(
  statement: Statement,
  parent: Source,
  field: Field,
  table: Table,
  filter: Filter,
): Source {
  if (field.derivedFrom === undefined) {
    const column = columnSql(parent, field.name)
    return field.isList
      ? byIds(statement, table, elementsOf(column))
      : byId(statement, table, column)
  }
  const isListed = isDerivedFromList(field, table)
  const child = search(statement, table, { filter, link: isListed ? undefined : field.derivedFrom })
  const back = columnSql(child, field.derivedFrom)
  const link = `${parent.alias}.id ${isListed ? `IN ${elementsOf(back)}` : `= ${back}`}`
  return { ...child, where: `${child.where} AND ${link}` }
}

export function isDerivedFromList({ derivedFrom }: Field, table: Table): boolean {
  return derivedFrom !== undefined && table.type.fields.get(derivedFrom)?.isList === true
}

function childSql(
  statement: Statement,
  parent: Source,
  { field: name, filter }: ChildFilter,
): string {
  const field = known(parent.table.type.fields, name)
  const options = tablesOf(statement, field.typeName).map((table) => {
    const matching = (child: Source): string =>
      `${child.where} AND ${whereSql(statement, child, filter, true)}`
    if (field.derivedFrom === undefined || !isDerivedFromList(field, table)) {
      const child = related(statement, parent, field, table, filter)
      return `EXISTS (SELECT 1 FROM ${child.from} WHERE ${matching(child)})`
    }
    // Lists have no index, so the children are read once, not once for each parent.
    const child = search(statement, table, { filter })
    return `${parent.alias}.id IN (SELECT parent.value FROM ${child.from}
      CROSS JOIN json_each(${columnSql(child, field.derivedFrom)}) parent WHERE ${matching(child)})`
  })
  return combine('OR', options)
}

function nestedChild({ view }: Statement, { type }: Table, filter: ChildFilter): QueryError {
  const field = known(type.fields, filter.field)
  return new QueryError(
    `Child filter nesting not supported by value \`${field.derivedFrom ?? field.name}\`: \`${displayFilter(view.schema, type, filter)}\``,
  )
}
