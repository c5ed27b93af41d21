// Answers a `@fulltext` field. No index is kept: each entity that passes `where` is read and tested.
import { known, type Search } from '../schema/model.ts'
import { positionsIn } from '../search/lexemes.ts'
import { matches } from '../search/match.ts'
import { parseTextQuery } from '../search/parse-query.ts'
import { RANKS } from '../search/rank.ts'
import { type Cell, decodeValue, listCells } from '../store/encoding.ts'
import { fetchRows, type Reading, type Row } from './fetch.ts'
import type { Filter } from './request/filter.ts'
import { type Page, SINGLE } from './request/page.ts'

const ROWS_AT_ONCE = 1000

/** The id and searched fields of each entity that passes the filter, in the order of ids. */
function* candidates(
  { view, budget }: Reading,
  { entity, fields }: Search,
  filter: Filter,
): Generator<Row> {
  const table = known(view.layout, entity)
  const members = [{ table, fields: ['id', ...fields] }]
  // These rows are not kept, so only their time counts.
  const reading = { view, budget: { spend: () => budget.checkTime() } }
  const after = (id: Cell): Filter => {
    const operand = decodeValue(known(table.type.fields, 'id'), id)
    return {
      kind: 'comparison',
      field: 'id',
      test: 'gt',
      isNegated: false,
      ignoresCase: false,
      operand,
    }
  }
  for (let filters = [filter]; ; ) {
    const page: Page = { ...SINGLE, first: ROWS_AT_ONCE, filter: { kind: 'and', filters } }
    const rows = fetchRows(reading, members, { kind: 'none' }, page, [null]).flat()
    yield* rows.map((row) => row.slice(1))
    if (rows.length < ROWS_AT_ONCE) return
    filters = [filter, after(rows.at(-1)?.[1] ?? null)]
  }
}

/** The ids on that page of the matches. Graph Node puts the lowest rank first, and then the lowest id. */
export function searchIds(
  reading: Reading,
  search: Search,
  text: string,
  { filter, skip, first }: Page,
): Cell[] {
  const query = parseTextQuery(text)
  if (!query) return []
  const { fields } = known(reading.view.schema.types, search.entity)
  const isList = search.fields.map((name) => known(fields, name).isList)
  const found: { id: Cell; rank: number }[] = []
  for (const [id = null, ...cells] of candidates(reading, search, filter)) {
    const texts = cells.flatMap((cell, at) => (isList[at] ? listCells(cell) : cell))
    const positions = positionsIn(
      texts.filter((each) => typeof each === 'string'),
      search.language,
    )
    if (matches(query, positions))
      found.push({ id, rank: RANKS[search.algorithm](query, positions) })
    reading.budget.checkTime()
  }
  return found
    .sort((a, b) => a.rank - b.rank)
    .slice(skip, skip + first)
    .map(({ id }) => id)
}
