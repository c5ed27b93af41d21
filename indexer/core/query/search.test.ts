// Which rows match, and in what order, is compared with Graph Node in test/differential.
import { expect, test } from 'vitest'
import { scratchStore } from '../store/test/scratch.ts'
import { commitBlock, put } from '../store/test/writes.ts'
import { runQuery } from './run.ts'

const SDL = `type Note @entity { id: Int8!, text: String }
  type _Schema_ @fulltext(name: "find", language: en, algorithm: rank,
    include: [{ entity: "Note", fields: [{ name: "text" }] }])`

function notes(texts: string[]) {
  const { writer, openReader } = scratchStore(SDL)
  commitBlock(writer, 1, () => {
    for (const [id, text] of texts.entries()) put(writer, 'Note', id, { text })
  })
  const reader = openReader()
  const query = 'query ($text: String!) { find(text: $text) { id } }'
  return (text: string) => JSON.parse(runQuery(reader, { query, variables: { text } }))
}

test('a search reaches every row of a table that is read in pieces', () => {
  const rare = [0, 999, 1000, 1999, 2000]
  const find = notes(Array.from({ length: 2001 }, (_, id) => (rare.includes(id) ? 'owls' : 'hens')))
  expect(find('owl').data.find.map(({ id }) => Number(id))).toEqual(rare)
})

test('the longest search is answered however it nests, and a longer one is refused', () => {
  const find = notes(['owl'])
  for (const text of [`${'('.repeat(498)}owl${')'.repeat(498)}`, `${'!'.repeat(996)}owl`]) {
    expect(find(text)).toEqual({ data: { find: [{ id: '0' }] } })
  }
  expect(find('x'.repeat(1001)).errors[0].message).toContain('limit of `1000` characters')
})
