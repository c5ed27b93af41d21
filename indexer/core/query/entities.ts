// Answers a field that gives entities, one level at a time: a statement for each field of the
// query, however many entities that field is asked of.

import { Kind } from 'graphql'
import { baseTypeName, listDepth } from '../schema/ast.ts'
import { type EntityType, type Field, known } from '../schema/model.ts'
import { type Cell, cellOutput, encodeValue } from '../store/encoding.ts'
import { mapAll, notFetched } from './errors.ts'
import { fetchListedIds, fetchRows, type Reading, type Row } from './fetch.ts'
import { commaSeparated, type Gaps, listText, memberText } from './json-text.ts'
import { readId } from './request/operand.ts'
import { type Page, readPage, SINGLE } from './request/page.ts'
import { fieldsOf, type SelectedField } from './request/selection.ts'
import { searchIds } from './search.ts'
import type { Link, Member } from './sql/select.ts'
import { isDerivedFromList } from './sql/where.ts'

export interface Context extends Reading {
  readonly gaps: Gaps
  readonly maxSkip: number
}

/** The JSON text of a root field that gives an entity or a list of them. */
export function rootEntitiesText(context: Context, selected: SelectedField): string {
  const type = known(context.view.schema.types, baseTypeName(selected.type))
  const members = membersOf(context, type, selected)
  if (selectsNothing(members)) return context.gaps.markError(notFetched(type.name, selected.name))
  return pageTexts(context, selected, members, [rootRows(context, type, members, selected)]).join(
    '',
  )
}

function rootRows(
  context: Context,
  type: EntityType,
  members: readonly Member[],
  selected: SelectedField,
): Row[] {
  const page = pageOf(context, type, selected)
  const byIds = (ids: readonly Cell[]): Row[] =>
    fetchRows(context, members, { kind: 'id' }, SINGLE, ids).flat()
  const id = selected.arguments.get('id')
  if (typeof id === 'string') return byIds([encodeValue(readId(type.idKind, id))])
  const search = context.view.schema.searches.get(selected.name)
  const text = selected.arguments.get('text')
  if (search && typeof text === 'string') return byIds(searchIds(context, search, text, page))
  return fetchRows(context, members, { kind: 'none' }, page, [null]).flat()
}

function pageOf({ view, maxSkip }: Context, type: EntityType, selected: SelectedField): Page {
  if (listDepth(selected.type) === 0) return SINGLE
  return readPage(view.schema, type, selected.arguments, maxSkip)
}

/** The stored field from which a selected one is answered. */
function storedName(type: EntityType, { name }: SelectedField): string {
  const field = type.fields.get(name)
  return field && field.derivedFrom === undefined ? name : 'id'
}

function membersOf({ view }: Context, type: EntityType, { selection }: SelectedField): Member[] {
  return type.members.map((name) => {
    const table = known(view.layout, name)
    const stored = fieldsOf(selection, name).map((each) => storedName(table.type, each))
    return { table, fields: [...new Set(stored)] }
  })
}

function selectsNothing(members: readonly Member[]): boolean {
  return members.length > 0 && members.every(({ fields }) => fields.length === 0)
}

/** The field's value for each page of rows. */
function pageTexts(
  context: Context,
  selected: SelectedField,
  members: readonly Member[],
  pages: readonly Row[][],
  derivedFrom = 'id',
): string[] {
  const all = pages.flat()
  const texts = mapAll(members.entries(), ([position, member]) => {
    const rows = members.length === 1 ? all : all.filter((row) => row[0] === position)
    return entityTexts(context, selected, member, rows).values()
  })
  const isList = listDepth(selected.type) > 0
  return pages.map((rows) => {
    const entities = rows.map((row) => texts[Number(row[0])]?.next().value ?? '')
    if (isList) return listText(entities)
    if (entities.length <= 1) return entities[0] ?? nullText(context, selected)
    return context.gaps.mark(
      selected,
      `Ambiguous result for derived field \`${selected.name}\`: Multiple \`${baseTypeName(selected.type)}\` entities refer back via \`${derivedFrom}\``,
    )
  })
}

function entityTexts(
  context: Context,
  { selection }: SelectedField,
  { table: { type }, fields }: Member,
  rows: readonly Row[],
): string[] {
  if (rows.length === 0) return []
  const columns = mapAll(fieldsOf(selection, type.name), (selected) => {
    const field = type.fields.get(selected.name)
    const at = 1 + fields.indexOf(storedName(type, selected))
    const cells = rows.map((row) => row[at] ?? null)
    const values = !field
      ? cells.map(() => `"${type.name}"`)
      : field.isReference
        ? referenceTexts(context, selected, field, cells)
        : cells.map((cell) => scalarText(context, selected, field, cell))
    return values.map((value) => memberText(selected, value))
  })
  return rows.map((_, at) => `{${commaSeparated(columns.map((values) => values[at] ?? ''))}}`)
}

function scalarText(context: Context, selected: SelectedField, field: Field, cell: Cell): string {
  if (cell === null) return nullText(context, selected)
  const value = cellOutput(field, cell)
  const hasGap = Array.isArray(value) && field.typeText.includes('!]') && value.includes(null)
  return hasGap ? context.gaps.markNull(selected) : JSON.stringify(value)
}

function nullText({ gaps }: Context, selected: SelectedField): string {
  return selected.type.kind === Kind.NON_NULL_TYPE ? gaps.markNull(selected) : 'null'
}

/** `cells` are the parents' ids for a derived field, and otherwise what they hold in the field. */
function referenceTexts(
  context: Context,
  selected: SelectedField,
  field: Field,
  cells: readonly Cell[],
): string[] {
  const type = known(context.view.schema.types, field.typeName)
  const members = membersOf(context, type, selected)
  if (selectsNothing(members)) {
    const mark = context.gaps.markError(notFetched(type.name, selected.name))
    return cells.map(() => mark)
  }
  const page = pageOf(context, type, selected)
  const distinct = [...new Set(cells)]
  const { link, keys } = linkOf(context, field, members, distinct)
  const pages = fetchRows(context, members, link, page, keys)
  const texts = pageTexts(context, selected, members, pages, field.derivedFrom)
  const byCell = new Map(distinct.map((cell, at) => [cell, texts[at]]))
  return cells.map((cell) => byCell.get(cell) ?? '')
}

function linkOf(
  context: Context,
  field: Field,
  members: readonly Member[],
  cells: readonly Cell[],
): { link: Link; keys: readonly Cell[] } {
  const { derivedFrom } = field
  if (derivedFrom === undefined) return { link: { kind: field.isList ? 'ids' : 'id' }, keys: cells }
  if (members.some(({ table }) => isDerivedFromList(field, table))) {
    return { link: { kind: 'ids' }, keys: fetchListedIds(context, members, derivedFrom, cells) }
  }
  return { link: { kind: 'field', field: derivedFrom }, keys: cells }
}
