// An `or`, a text search, a child filter or a range that is not on the sort key is tested row by
// row, which is quick when many rows match and slow when few do. So the few are looked for first,
// and if they are few the filter names them.
import { known } from '../../schema/model.ts'
import { type Cell, decodeValue } from '../../store/encoding.ts'
import type { Table } from '../../store/layout.ts'
import { textIndexOn, trigramQuery } from '../../store/text-index.ts'
import {
  type ChildFilter,
  type Comparison,
  conjuncts,
  type Filter,
  SYMBOLS,
} from '../request/filter.ts'
import type { Page } from '../request/page.ts'
import { isEquality, isSelective, type Need, scalarComparisons, search } from './source.ts'
import { Statement, type View } from './statement.ts'
import { columnSql, isDerivedFromList, tablesOf, whereSql } from './where.ts'

const FEW = 100

/** A filter that keeps the same entities, and that an index may serve better. */
export function narrow(view: View, table: Table, { filter, order }: Page): Filter {
  if (isSelective(table, filter)) return filter
  for (const condition of conjuncts(filter)) {
    const implied =
      condition.kind === 'child'
        ? impliedByChild(view, table, condition)
        : among(table, 'id', candidates(view, table, condition))
    if (implied) return { kind: 'and', filters: [implied, filter] }
  }
  const implied = among(table, 'id', rangeCandidates(view, table, filter, order.field))
  return implied ? { kind: 'and', filters: [implied, filter] } : filter
}

/** The ids of the entities within the filter's first range, if they are few. */
function rangeCandidates(
  view: View,
  table: Table,
  filter: Filter,
  sortField: string,
): Cell[] | undefined {
  const ranges = scalarComparisons(table, filter).filter(({ test }) => test in SYMBOLS)
  const field = ranges[0]?.field
  if (field === undefined || ranges.some((each) => each.field === sortField)) return undefined
  const filters = ranges.filter((each) => each.field === field)
  return fewIds(view, table, { filter: { kind: 'and', filters }, sortField: field })
}

/** The part of the filter that an index can seek by. */
function pinned(table: Table, filter: Filter): Filter {
  return { kind: 'and', filters: scalarComparisons(table, filter).filter(isEquality) }
}

function fewIds(view: View, table: Table, need: Need): Cell[] | undefined {
  const statement = new Statement(view)
  const source = search(statement, table, need)
  return fewValues(
    statement,
    `SELECT ${source.alias}.id AS found FROM ${source.from}
      WHERE ${source.where} AND ${whereSql(statement, source, need.filter)}`,
  )
}

function among(table: Table, name: string, cells: Cell[] | undefined): Comparison | undefined {
  if (!cells) return undefined
  const { field } = known(table.columns, name)
  const operand = { kind: 'List', value: cells.map((cell) => decodeValue(field, cell)) } as const
  return {
    kind: 'comparison',
    field: name,
    test: 'in',
    isNegated: false,
    ignoresCase: false,
    operand,
  }
}

function impliedByChild(view: View, table: Table, child: ChildFilter): Comparison | undefined {
  const field = known(table.type.fields, child.field)
  const statement = new Statement(view)
  const [target, ...others] = tablesOf(statement, field.typeName)
  if (!target || others.length > 0 || !isSelective(target, child.filter)) return undefined
  if (field.derivedFrom === undefined ? field.isList : isDerivedFromList(field, target)) {
    return undefined
  }
  const source = search(statement, target, child)
  const column = columnSql(source, field.derivedFrom ?? 'id')
  const cells = fewValues(
    statement,
    `SELECT ${column} AS found FROM ${source.from} WHERE ${column} NOT NULL AND ${source.where}
      AND ${whereSql(statement, source, child.filter, true)}`,
  )
  return among(table, field.derivedFrom === undefined ? field.name : 'id', cells)
}

/** The ids of all the entities that can pass the filter, if an index shows them to be few. */
function candidates(view: View, table: Table, filter: Filter): Cell[] | undefined {
  if (filter.kind === 'comparison') return matchCandidates(view, table, filter)
  if (filter.kind === 'and') {
    if (isSelective(table, filter)) return fewIds(view, table, { filter: pinned(table, filter) })
    const [first] = filter.filters
    return first && candidates(view, table, first)
  }
  if (filter.kind !== 'or') return undefined
  const all: Cell[] = []
  for (const option of filter.filters) {
    const ids = candidates(view, table, option)
    if (!ids) return undefined
    all.push(...ids)
  }
  return all
}

function matchCandidates(view: View, table: Table, comparison: Comparison): Cell[] | undefined {
  const { field, test, isNegated, operand } = comparison
  const column = table.columns.get(field)
  const isMatch = test === 'contains' || test === 'starts_with' || test === 'ends_with'
  if (!isMatch || isNegated || operand.kind !== 'String' || !column) return undefined
  const query = trigramQuery(operand.value.split(/[%_\\]/))
  const index = textIndexOn(table, column)
  if (query === undefined || !view.snapshot.useIndex(index)) return undefined
  const statement = new Statement(view)
  return fewValues(statement, `SELECT id AS found FROM ${index.name}(${statement.bind(query)})`)
}

function fewValues({ view, parameters }: Statement, select: string): Cell[] | undefined {
  const sql = `SELECT json_group_array(found) FROM (${select} LIMIT ${FEW + 1})`
  const cells: Cell[] = JSON.parse(String(view.snapshot.value(sql, parameters)))
  return cells.length <= FEW ? cells : undefined
}
