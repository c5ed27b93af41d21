import fc from 'fast-check'
import { expect, it } from 'vitest'
import { parseSearch, stringifySearch } from '@/domain/search-params.ts'
import { eventList } from './event-list.ts'
import { MAX_PAGES, readParams, sortOf } from './params.ts'

const value = fc.oneof(
  fc.constantFrom(
    'past',
    'left',
    'name',
    'popular',
    '__proto__',
    '2',
    '1e3',
    '-1',
    '9'.repeat(400),
  ),
  fc.string({ unit: 'binary', maxLength: 300, size: 'max' }),
)
const search = fc.dictionary(fc.constantFrom('q', 'when', 'seats', 'sort', 'page'), value)

it('makes a list of any URL, and reads its own URL back unchanged', () => {
  fc.assert(
    fc.property(search, (raw) => {
      const params = readParams(raw)
      expect(readParams(parseSearch(stringifySearch({ ...params })))).toEqual(params)
      expect(params.page ?? 1).toBeLessThanOrEqual(MAX_PAGES)
      const { where, orderBy } = eventList(params, 1_800_000_000)
      expect(orderBy).toBeDefined()
      // Postgres refuses a null character.
      expect(JSON.stringify(where)).not.toMatch(/\\u0000|NaN/)
    }),
    { seed: 1, numRuns: 200 },
  )
})

it.each(['0', '1', '-2', '1.5', '1e3', '0x2', 'two', ''])('takes page=%s for the first', (page) => {
  expect(readParams({ page }).page).toBeUndefined()
})

it('puts the nearest events first unless told otherwise', () => {
  expect(
    [{}, { when: 'past' }, { when: 'past', sort: 'name' }].map(readParams).map(sortOf),
  ).toEqual(['soonest', 'latest', 'name'])
})

it('searches for wildcards as plain characters', () => {
  const { where } = eventList({ q: '100% a_b\\' }, 0)
  const patterns = where.and?.flatMap((part) => part?.searchText_contains ?? [])
  expect(patterns).toEqual(['%100\\%%', '%a\\_b\\\\%'])
})
