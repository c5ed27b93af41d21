import { execFileSync } from 'node:child_process'
import fc from 'fast-check'
import { parse, visit } from 'graphql'
import { afterAll, expect, test } from 'vitest'
import { BadInput, orBadInput } from './bad-input.ts'
import { operatorsFor, printFilters, typedFilter } from './filters.ts'
import { asCurl, buildQuery } from './query.ts'
import { cursorOf, readRows } from './read-rows.ts'
import { AWKWARD, openZoo } from './test/zoo.ts'
import { resolveView } from './view.ts'

const { source, schema, close } = await openZoo()
afterAll(close)

const read = (params, at = {}) => readRows(source, resolveView(schema, params), at)
const ids = (rows) => rows.map(({ id }) => id)
const sheep = schema.get('Sheep')
const column = (name) => sheep.columns.find((column) => column.name === name)

async function walk(params) {
  const pages = [await read(params)]
  const cursor = ({ view, rows }, index) => JSON.stringify(cursorOf(view, rows.at(index)))
  while (pages.at(-1).hasNext)
    pages.push(await read({ ...params, after: cursor(pages.at(-1), -1) }))
  const back = [pages.at(-1)]
  while (back[0].hasPrevious) back.unshift(await read({ ...params, before: cursor(back[0], 0) }))
  return [pages, back].map((answers) => answers.flatMap(({ rows }) => ids(rows)))
}

test('finds entities whatever their plurals, and what can be sorted', () => {
  expect([...schema.keys()].sort()).toEqual(['Animal', 'Goose', 'Pen', 'Person', 'Sheep'])
  expect(sheep.columns[0].name).toBe('id')
  expect(sheep.columns.filter(({ sortable }) => !sortable).map(({ name }) => name)).toEqual([
    'keeper',
    'diet',
    'tricks',
  ])
})

const orders = ['Sheep', 'Animal'].flatMap((entity) =>
  schema
    .get(entity)
    .columns.filter(({ sortable }) => sortable)
    .flatMap(({ name }) => ['asc', 'desc'].map((dir) => [entity, name, dir])),
)

test.each(orders)(
  'pages %s by %s %s both ways with no gap or repeat',
  async (entity, sort, dir) => {
    const data = await source.ask(`{ all: ${schema.get(entity).many}(
    orderBy: ${sort}, orderDirection: ${dir}, where: { id_not: "s5" }) { id } }`)
    const expected = ids(data.all)
    expect(expected.length).toBeGreaterThan(75)
    expect(await walk({ entity, sort, dir, where: '{"id_not":"s5"}' })).toEqual([
      expected,
      expected,
    ])
  },
)

test('follows derived and stored lists, and names the type behind an interface', async () => {
  const [kept] = await walk({ entity: 'Person', id: '0x01', field: 'animals' })
  expect(kept).toHaveLength(27 + 4)
  const { rows } = await read({ entity: 'Person', id: '0x01', field: 'animals' })
  expect(rows[0]).toMatchObject({
    __typename: 'Goose',
    keeper: { __typename: 'Person', id: '0x01' },
  })
  const favourites = await read({ entity: 'Person', id: '0x02', field: 'favourites' })
  expect(ids(favourites.rows)).toEqual(['s1', 's3'])
  expect((await read({ entity: 'Person', id: '0x09', field: 'animals' })).rows).toBeUndefined()
})

test('reads at a block, and lets go of a pin that is gone', async () => {
  expect((await read({ entity: 'Goose' }, { block: 1 })).rows).toHaveLength(9)
  expect(await read({ entity: 'Goose' }, { pin: 1 })).toMatchObject({ block: 1 })
  expect(await read({ entity: 'Goose' }, { pin: 99 })).toMatchObject({ block: 2 })
  await expect(read({ entity: 'Goose' }, { block: 99 })).rejects.toMatchObject({ kind: 'ahead' })
})

test('a dangling reference costs the relations, not the table', async () => {
  const { rows, brokenRelation } = await read({ entity: 'Pen', where: '{"id":7}' })
  expect(rows).toEqual([{ id: '7' }])
  expect(brokenRelation).toContain('owner')
})

test.each([
  ['name', 'is', AWKWARD, 16],
  ['name', 'contains, in any case', 'DOLL', 32],
  ['name', 'is null', '', 16],
  ['diet', 'is one of', ' meat, Plants,', 40],
  ['shorn', 'is', 'TRUE', 27],
  ['legs', 'is above', ' 4 ', 20],
  ['steps', 'is', '4611686018427387904', 27],
  ['weight', 'is below', '.6', 40],
  ['tag', 'is', '0X00FF', 20],
  ['born', 'is above', '2020-01-01T00:00:00Z', 27],
  ['keeper', 'is', '0X02', 27],
  ['tricks', 'contains', 'sit', 27],
])('filters where %s %s %j', async (name, label, text, count) => {
  const operator = operatorsFor(sheep, column(name)).find((other) => other.label === label)
  const where = printFilters(typedFilter(schema, sheep, column(name), operator, text))
  expect((await walk({ entity: 'Sheep', where }))[0]).toHaveLength(count)
})

test.each([
  [{ entity: 'Cow' }, 'no entity “Cow”'],
  [{ sort: 'tricks' }, 'cannot be ordered by “tricks”'],
  [{ dir: 'up' }, 'asc or desc'],
  [{ where: '{"name' }, 'not whole'],
  [{ where: '{"colour":"red"}' }, 'no filter “colour”'],
  [{ where: '{"legs":"4) { id }"}' }, 'legs takes a whole number'],
  [{ where: '{"wool":12345678901234567890}' }, 'in quotes'],
  [{ sort: 'diet' }, 'cannot be ordered by “diet”'],
  [{ sort: 'legs', after: '["x","s1"]' }, 'legs takes a whole number'],
  [{ id: 's1', field: 'tricks' }, 'no list of entities'],
])('refuses %j by name', (params, message) => {
  expect(() => resolveView(schema, { entity: 'Sheep', ...params })).toThrow(message)
})

const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), fc.constant(AWKWARD))

test('any URL parameters give a well-formed query or a clear refusal', () => {
  const key = fc.constantFrom(...sheep.filters.keys(), '__proto__', 'or')
  const operand = fc.oneof(fc.jsonValue(), anyText, fc.constantFrom('4', 'MEAT', '0xff', null))
  const json = (arbitrary) => fc.oneof(arbitrary.map(JSON.stringify), fc.json(), anyText)
  const params = fc.record(
    {
      entity: fc.constantFrom('Sheep', 'Sheep', 'Sheep', 'Person', 'constructor'),
      id: anyText,
      field: fc.constantFrom('animals', 'favourites', 'name'),
      sort: fc.constantFrom(...sheep.columns.map(({ name }) => name)),
      dir: fc.constantFrom('asc', 'desc'),
      where: json(fc.dictionary(key, operand, { maxKeys: 2 })),
      after: json(fc.tuple(operand, anyText)),
    },
    { requiredKeys: ['entity'] },
  )
  fc.assert(
    fc.property(params, (params) => {
      const view = orBadInput(() => resolveView(schema, params))
      if (view instanceof BadInput) return void expect(view.message).toMatch(/\.$/)
      const [operation, ...more] = parse(buildQuery(view, { first: 5 })).definitions
      expect([operation.selectionSet.selections.length, more]).toEqual([2, []])
    }),
    { seed: 4, numRuns: 1500 },
  )
})

test('users’ text comes out of the shell and the query exactly as it went in', () => {
  const texts = fc.sample(anyText, { seed: 5, numRuns: 200 })
  const view = resolveView(schema, { entity: 'Sheep', where: JSON.stringify({ name_in: texts }) })
  const url = "https://example.com/it's/$HOME?a=[1]&b"
  const command = asCurl(url, buildQuery(view, { first: 5 }))
  const output = execFileSync('sh', ['-c', `curl() { printf '%s\\n' "$@"; }\n${command}`])
  const args = output.toString().split('\n')
  expect(args[1]).toBe(url)
  const strings = []
  visit(parse(JSON.parse(args[5]).query), { StringValue: ({ value }) => void strings.push(value) })
  expect(strings).toEqual(texts)
})
