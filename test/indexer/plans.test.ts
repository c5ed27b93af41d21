import { expect, test } from 'vitest'
import { runQuery } from '../../indexer/core/query/run.ts'
import { scratchStore } from '../../indexer/core/store/test/scratch.ts'
import { appQueries } from './app-queries.ts'
import { fillTo, LOGS_PER_BLOCK, TURNOUT_SDL } from './turnout-data.ts'

function storeOf(logs) {
  const store = scratchStore(TURNOUT_SDL)
  fillTo(store.writer, logs)
  const head = logs / LOGS_PER_BLOCK
  const queries = [head, head / 2 + 3].flatMap((block) => Object.entries(appQueries(block)))
  return { ...store, queries }
}

/** The instructions that SQLite runs for a query, once its indexes are built. */
function cost(reader, query) {
  const steps = () => reader.read(({ value }) => value('SELECT sum(nstep) FROM sqlite_stmt', []))
  runQuery(reader, { query })
  const before = steps()
  runQuery(reader, { query })
  return steps() - before
}

test('the app’s queries cost no more on five times the data, at the head or in the past', () => {
  const [small, large] = [5000, 25_000].map((logs) => {
    const { openReader, queries } = storeOf(logs)
    const reader = openReader({ minIndexedRows: 0 })
    return queries.map(([name, query]) => ({ name, steps: cost(reader, query) }))
  })
  expect(large.filter(({ steps }, at) => steps > 1.5 * small[at].steps)).toEqual([])
})

test('indexes change no answer', () => {
  const { openReader, queries } = storeOf(3000)
  const [scanned, indexed] = [Number.POSITIVE_INFINITY, 0].map((minIndexedRows) => {
    const reader = openReader({ minIndexedRows })
    return queries.map(([, query]) => runQuery(reader, { query }))
  })
  expect(scanned.filter((answer) => /"errors"|\[\]/.test(answer))).toEqual([])
  expect(indexed).toEqual(scanned)
})
