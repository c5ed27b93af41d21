// How a table is read at a block. SQLite has no statistics here, so the index is chosen for it.

import { known } from '../../schema/model.ts'
import { type Cell, compareCells, encodeValue } from '../../store/encoding.ts'
import { type IndexShape, indexOn, spanSql, spansAt } from '../../store/indexes.ts'
import { type Column, FOREVER, idIndexName, type Table } from '../../store/layout.ts'
import { peakSql, peaksOn } from '../../store/peaks.ts'
import { noColumn } from '../errors.ts'
import { type Comparison, conjuncts, type Filter } from '../request/filter.ts'
import type { Statement, View } from './statement.ts'

/** A table under an alias, with the condition that keeps the versions visible at the block. */
export interface Source {
  readonly table: Table
  readonly alias: string
  readonly from: string
  readonly where: string
}

/** More would make more indexes, each of which slows writing, and gain little. */
const MAX_FILTER_COLUMNS = 2

/** The entities whose id is any of the values of `ids`, which is a `FROM` item. */
export function byIds(statement: Statement, table: Table, ids: string): Source {
  const wanted = statement.alias()
  const source = byId(statement, table, `${wanted}.value`)
  return {
    ...source,
    from: `(SELECT DISTINCT value FROM ${ids}) ${wanted} CROSS JOIN ${source.from}`,
  }
}

/** Seeks straight to the right version, however many the entity has. */
export function byId(statement: Statement, table: Table, id: string): Source {
  const alias = statement.alias()
  const { block } = statement
  const indexed = (as: string): string => `${table.name} ${as} INDEXED BY ${idIndexName(table)}`
  const upToBlock = (as: string): string => `${as}.id = ${id} AND ${as}.since <= ${block}`
  if (table.type.isImmutable) return { table, alias, from: indexed(alias), where: upToBlock(alias) }
  const latest = `SELECT v.vid FROM ${indexed('v')} WHERE ${upToBlock('v')} ORDER BY v.since DESC LIMIT 1`
  return {
    table,
    alias,
    from: `${table.name} ${alias} NOT INDEXED`,
    where: `${alias}.vid = (${latest}) AND ${alias}.until > ${block}`,
  }
}

export interface Need {
  readonly filter: Filter
  /** The field that the caller will compare with a parent's id. */
  readonly link?: string
  readonly sortField?: string
}

/** The entities that may pass the filter, in sort order if an index can give that. */
export function search(statement: Statement, table: Table, need: Need): Source {
  const comparisons = scalarComparisons(table, need.filter)
  const ids = comparisons.filter(isEquality).find(({ field }) => field === 'id')
  if (ids && need.link === undefined) return byIds(statement, table, listedIds(statement, ids))

  const { snapshot, isHead, block: number } = statement.view
  const column = (field: string): string => known(table.columns, field).name
  if (need.link !== undefined && !table.columns.has(need.link))
    throw noColumn(table.type.name, need.link)
  const link = need.link === undefined ? [] : [column(need.link)]
  const equal = bestColumns(table, comparisons.filter(isEquality))
  const shapes: IndexShape[] = [
    {
      equal: [...link, ...equal],
      sorted: need.sortField === undefined ? [] : [column(need.sortField)],
      carried: bestColumns(table, comparisons.filter(isRange)),
    },
    { equal: link },
  ]
  const index = shapes
    .map((shape) => indexOn(table, shape, isHead))
    .find((each) => snapshot.useIndex(each))

  const alias = statement.alias()
  const from = `${table.name} ${alias} ${index ? `INDEXED BY ${index.name}` : 'NOT INDEXED'}`
  const source = (where: string): Source => ({ table, alias, from, where })
  if (isHead) return source(table.type.isImmutable ? '1' : `${alias}.until = ${FOREVER}`)
  const conditions = [`${alias}.since <= ${statement.block}`]
  if (!table.type.isImmutable) {
    conditions.push(`${alias}.until > ${statement.block}`)
    if (index) conditions.push(`${spanSql(`${alias}.`)} IN ${statement.bindList(spansAt(number))}`)
  }
  const sorted = known(table.columns, need.sortField ?? 'id')
  const peak = index ? peakOf(statement.view, table, sorted, comparisons) : null
  if (peak !== null) conditions.push(`${alias}.${sorted.name} <= ${statement.bind(peak)}`)
  return source(conditions.join(' AND '))
}

/** An upper bound on the column at a past block, unless the filter has a lower one. */
function peakOf(view: View, table: Table, column: Column, filters: readonly Comparison[]): Cell {
  const peaks = peaksOn(table, column)
  if (!column.field.isRequired || !view.snapshot.useIndex(peaks)) return null
  const peak = view.snapshot.value(peakSql(peaks), [view.block])
  const isBounded = filters.some(
    ({ field, test, operand }) =>
      field === column.field.name &&
      (test === 'lt' || test === 'lte') &&
      compareCells(encodeValue(operand), peak) <= 0,
  )
  return isBounded ? null : peak
}

/** Whether the filter pins a field of which few entities are likely to share a value. */
export function isSelective(table: Table, filter: Filter): boolean {
  return scalarComparisons(table, filter).some(
    (each) => isEquality(each) && !hasFewValues(known(table.columns, each.field)),
  )
}

function hasFewValues({ field }: Column): boolean {
  return field.kind === 'Boolean' || field.enumValues !== undefined
}

export function scalarComparisons(table: Table, filter: Filter): Comparison[] {
  return conjuncts(filter)
    .filter((each) => each.kind === 'comparison')
    .filter(({ field }) => table.columns.get(field)?.field.isList === false)
}

export function isEquality({ test, isNegated, operand }: Comparison): boolean {
  return !isNegated && (test === 'is' || test === 'in') && operand.kind !== 'Null'
}

function isRange(comparison: Comparison): boolean {
  return !isEquality(comparison) && comparison.operand.kind !== 'String'
}

function listedIds(statement: Statement, { operand }: Comparison): string {
  const values = operand.kind === 'List' ? operand.value : [operand]
  return statement.bindList(values.map(encodeValue))
}

function bestColumns(table: Table, comparisons: readonly Comparison[]): string[] {
  const columns = [...table.columns.values()].filter(({ field }) =>
    comparisons.some((each) => each.field === field.name),
  )
  return columns
    .sort((a, b) => Number(hasFewValues(a)) - Number(hasFewValues(b)))
    .slice(0, MAX_FILTER_COLUMNS)
    .map(({ name }) => name)
}
