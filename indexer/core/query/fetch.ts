import type { Cell } from '../store/encoding.ts'
import type { Budget } from './budget.ts'
import { fetchError, LimitError } from './errors.ts'
import type { Page } from './request/page.ts'
import { isNested, type Link, listedBySql, type Member, selectSql } from './sql/select.ts'
import { Statement, type View } from './sql/statement.ts'

/** The position of its member, then the member's fields. */
export type Row = Cell[]

export interface Reading {
  readonly view: View
  readonly budget: Budget
}

/** Limits are checked between statements, so none may give much more than this. */
const ROWS_PER_STATEMENT = 20_000

/** The page of rows for each parent key. */
export function fetchRows(
  { view, budget }: { view: View; budget: Pick<Budget, 'spend'> },
  members: readonly Member[],
  link: Link,
  page: Page,
  keys: readonly Cell[],
): Row[][] {
  if (members.length === 0) return keys.map(() => [])
  const statement = new Statement(view)
  const sql = selectSql(statement, statement.bind(null), members, link, page)
  const step = Math.floor(ROWS_PER_STATEMENT / page.first)
  const pages: Row[][] = []
  for (let start = 0; start < keys.length; start += step) {
    const text = run(statement, sql, keys.slice(start, start + step))
    const batch: Row[][] = JSON.parse(text)
    budget.spend(
      batch.reduce((count, rows) => count + rows.length, 0),
      text.length,
    )
    pages.push(...batch)
  }
  if (!members.some(isNested)) return pages
  return pages.map((rows) => rows.map((row) => (row as unknown[]).flat(Infinity) as Row))
}

/** For a field derived from a list: each parent's children, as the JSON array of their ids. */
export function fetchListedIds(
  { view, budget }: Reading,
  members: readonly Member[],
  source: string,
  parentIds: readonly Cell[],
): Cell[] {
  const children = new Map<Cell, Cell[]>(parentIds.map((id) => [id, []]))
  for (const { table } of members) {
    const statement = new Statement(view)
    const text = run(
      statement,
      listedBySql(statement, statement.bind(null), table, source),
      parentIds,
    )
    budget.spend(0, text.length)
    const pairs: [parent: Cell, child: Cell][] = JSON.parse(text)
    for (const [parent, child] of pairs) children.get(parent)?.push(child)
  }
  return parentIds.map((id) => JSON.stringify(children.get(id)))
}

/** The keys are the statement's first parameter. */
function run({ view, parameters, refusal }: Statement, sql: string, keys: readonly Cell[]): string {
  if (refusal) throw fetchError(refusal)
  try {
    return String(view.snapshot.value(sql, parameters.with(0, JSON.stringify(keys))))
  } catch (error) {
    if (!/parser stack overflow|tree is too large|variable number|too big/.test(String(error))) {
      throw error
    }
    throw new LimitError('query is too expensive')
  }
}
