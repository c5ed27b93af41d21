import { toProblem } from '@/graph/problem.ts'
import { buildQuery, type QueryOptions } from './query.ts'
import type { Source } from './source.ts'
import type { Cursor, TableView, View } from './view.ts'

export const PAGE_SIZE = 25

export interface Reference {
  __typename?: string
  id: string
}

export type Row = Reference & Record<string, unknown>

export interface Answer {
  view: View
  /** Undefined if the record asked for, or the one whose list it is, does not exist. */
  rows: Row[] | undefined
  hasPrevious: boolean
  hasNext: boolean
  block: number | undefined
  /** The query that gives exactly these rows. */
  query: string
  /** Why relations were left out, if they were. */
  brokenRelation?: string
}

export function cursorOf({ sort }: TableView, row: Row): Cursor {
  const value = row[sort.name] ?? null
  const key = sort.isRelation && value !== null ? (value as Reference).id : value
  return [key === null ? null : String(key), String(row.id)]
}

function rowsIn(view: View, data: Record<string, unknown>): Row[] | undefined {
  const parent = view.kind === 'table' ? view.parent : undefined
  if (view.kind === 'table' && !parent) return (data[view.entity.many] ?? []) as Row[]
  const record = data[(parent ?? view).entity.one] as Row | null
  if (!record) return undefined
  return parent ? ((record[parent.field] ?? []) as Row[]) : [record]
}

async function read(
  source: Source,
  view: View,
  options: Omit<QueryOptions, 'first'>,
): Promise<Answer> {
  // One row more than is shown tells whether the list goes on.
  const data = await source.ask(buildQuery(view, { ...options, first: PAGE_SIZE + 1 }))
  const found = rowsIn(view, data)
  const rows = found?.slice(0, PAGE_SIZE)
  const goesOn = (found?.length ?? 0) > PAGE_SIZE
  const page = view.kind === 'table' ? view.page : undefined
  return {
    view,
    rows: page?.backwards ? rows?.reverse() : rows,
    hasPrevious: page?.backwards ? goesOn : page !== undefined,
    hasNext: page?.backwards || goesOn,
    block: (data._meta as { block?: { number: number } } | null)?.block?.number,
    query: buildQuery(view, { ...options, first: PAGE_SIZE }),
  }
}

async function readAt(source: Source, view: View, block: number | undefined): Promise<Answer> {
  try {
    return await read(source, view, { block })
  } catch (error) {
    const { message } = toProblem(error)
    if (!/Null value resolved for non-null field|Ambiguous result for derived/.test(message)) {
      throw error
    }
    const answer = await read(source, view, { block, withoutRelations: true })
    return { ...answer, brokenRelation: message.slice(0, 200) }
  }
}

/** `pin` is the block of the first page. If it is pruned or reorged away, paging goes on without it. */
export async function readRows(
  source: Source,
  view: View,
  { block, pin }: { block: number | undefined; pin: number | undefined },
): Promise<Answer> {
  try {
    return await readAt(source, view, block ?? pin)
  } catch (error) {
    const isGone = ['pruned', 'ahead'].includes(toProblem(error).kind)
    if (!isGone || block !== undefined || pin === undefined) throw error
    return readAt(source, view, undefined)
  }
}
