import { expect, test } from 'vitest'
import { scratchStore } from '../store/test/scratch.ts'
import { commitBlock, put } from '../store/test/writes.ts'
import { runQuery } from './run.ts'

const SDL = `type Node @entity { id: ID!, text: String, hub: Node!, all: [Node!]!
  spokes: [Node!]! @derivedFrom(field: "hub") }`

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at))
const nest = (field, depth) => `${`${field} { `.repeat(depth)}id${' }'.repeat(depth)}`
const chain = (length, spread) =>
  `{ nodes { ...F0 } } fragment F${length} on Node { id }
  ${times(length, (at) => `fragment F${at} on Node { ${spread(`...F${at + 1}`)} }`).join(' ')}`

function ask(query, variables?, options?) {
  const { writer, openReader } = scratchStore(SDL)
  commitBlock(writer, 1, () => {
    for (let id = 0; id < 1000; id++) put(writer, 'Node', id, { hub: '0', all: ['0', '1'] })
  })
  return JSON.parse(runQuery(openReader(), { query, variables }, options))
}

test.each([
  ['Recursion limit exceeded', `{ nodes { ${nest('hub', 100_000)} } }`],
  ['depth that exceeds the limit of `255`', chain(200, (next) => `hub { ${next} }`)],
  ['limit of `20000` fields', chain(60, (next) => `${next} ${next}`)],
  ['limit of `2000` conditions', `{ nodes(where: { or: [${'{ id: 1 }'.repeat(2001)}] }) { id } }`],
  ['limit of `200000` entities', `{ ${times(300, (at) => `a${at}: nodes(first: 1000) { id }`)} }`],
  [
    'allowed limit of 67108864',
    `{ nodes { hub { spokes(first: 1000) { hub { spokes { id } } } } } }`,
  ],
  ['allowed limit of 67108864', `{ nodes { ${nest('all', 45)} } }`],
  [
    'limit of `10000` characters',
    `{ nodes(where: { text_contains: "${'x'.repeat(10_001)}" }) { id } }`,
  ],
])('refuses with "%s"', (message, query) => {
  expect(ask(query)).toEqual({
    errors: [expect.objectContaining({ message: expect.stringContaining(message) })],
  })
})

test('a large variable counts each time it is used', () => {
  const query = `query($ids: [ID!]) { nodes(where: { or: [${'{ id_in: $ids }'.repeat(1500)}] }) { id } }`
  const { errors } = ask(query, { ids: times(50_000, String) })
  expect(errors[0].message).toContain('arguments larger than the limit')
})

test('caps `skip` when told to', () => {
  expect(ask('{ nodes(skip: 11) { id } }', null, { maxSkip: 10 }).errors).toEqual([
    { message: 'The `skip` argument must be between 0 and 10, but is 11' },
  ])
})

test('answers what is just within the limits', () => {
  const deep = `${'{ or: [{ id: "none" } '.repeat(22)}{ id: 7 }${']}'.repeat(22)}`
  const { data, errors } = ask(`{
    wide: nodes(where: { or: [${times(999, (at) => `{ id: ${at} }`)}] }, first: 1000) { id }
    deep: nodes(where: ${deep}) { ${nest('hub', 48)} }
    merged: node(id: 1) { ${times(9000, (at) => `hub { a${at}: id }`)} } }`)
  expect(errors).toBeUndefined()
  expect(data.wide).toHaveLength(999)
  expect(data.deep).toHaveLength(1)
  expect(Object.keys(data.merged.hub)).toHaveLength(9000)
})
