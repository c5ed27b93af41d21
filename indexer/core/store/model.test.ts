// Random writes, rollbacks, commits, reverts and restarts, against a copy of the state per block.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runQuery } from '../query/run.ts'
import { scratchStore } from './test/scratch.ts'
import { blockAt, put, read, shown } from './test/writes.ts'

const SDL = `
  type Owner @entity { id: ID!, items: [Item!]! @derivedFrom(field: "owner") }
  type Item @entity { id: ID!, owner: Owner!, size: BigInt }`

const id = fc.constantFrom('a', 'b', 'c', 'd', 'e')
const owner = fc.constantFrom('x', 'y')
const size = fc.constantFrom(undefined, null, '-10', '9', '10')
const write = fc.record({ id, data: fc.option(fc.record({ owner, size }), { freq: 4 }) })
const handler = fc.record({ writes: fc.array(write, { maxLength: 3 }), fails: fc.nat(4) })
const block = fc.record({
  gap: fc.constantFrom(1, 1, 1, 3, 17, 300),
  handlers: fc.array(handler, { maxLength: 3 }),
  after: fc.constantFrom('end', 'end', 'commit', 'commit', 'discard', 'revert', 'restart'),
  depth: fc.nat(3),
})

const rowsOf = (state) =>
  Object.keys(state)
    .sort()
    .map((id) => ({ id, ...state[id] }))

function runHandler(writer, before, { writes, fails }) {
  const state = { ...before }
  writer.savepoint()
  for (const { id, data } of writes) {
    if (data === null) {
      writer.remove('Item', id)
      delete state[id]
    } else {
      const given = data.size === undefined ? { owner: data.owner } : data
      put(writer, 'Item', id, given)
      state[id] = { size: null, ...state[id], ...given }
    }
  }
  if (fails > 0) return state
  writer.rollbackToSavepoint()
  return before
}

function expectMappingsToSee(writer, state) {
  for (const id of 'abcde') {
    expect(read(writer, 'Item', id)?.size ?? null).toBe(state[id]?.size ?? null)
  }
  expect(
    writer.loadRelated('Owner', 'x', 'items').map((item) => shown(writer, 'Item', item).id),
  ).toEqual(rowsOf(state).flatMap((row) => (row.owner === 'x' ? [row.id] : [])))
}

function expectHistory(reader, history) {
  for (const { number, state } of history) {
    const rows = rowsOf(state)
    expect(reader.dump(number).Item).toEqual(rows)
    const query = `{ items(block: { number: ${number} }, where: { owner: "x", size_not: null },
      orderBy: size) { id } item(id: "a", block: { number: ${number} }) { size } }`
    expect(JSON.parse(runQuery(reader, { query })).data).toEqual({
      items: rows
        .filter((row) => row.owner === 'x' && row.size !== null)
        .sort((a, b) => a.size - b.size)
        .map(({ id }) => ({ id })),
      item: state.a ? { size: state.a.size } : null,
    })
  }
  expect(reader.head()).toEqual(blockAt(history.at(-1).number))
  expect(reader.entityCount()).toBe(Object.keys(history.at(-1).state).length)
}

test('the store agrees with the model at every block', () => {
  const property = fc.property(fc.array(block, { minLength: 15, maxLength: 25 }), (blocks) => {
    const store = scratchStore(SDL)
    const reader = store.openReader({ minIndexedRows: 4 })
    let { writer } = store
    const history = [{ number: 0, state: {} }]
    let committed = 1
    writer.commit(blockAt(0))
    for (const { gap, handlers, after, depth } of blocks) {
      const number = history.at(-1)!.number + gap
      let { state } = history.at(-1)!
      writer.beginBlock(blockAt(number))
      for (const each of handlers) {
        state = runHandler(writer, state, each)
        expectMappingsToSee(writer, state)
      }
      if (after === 'discard') {
        writer.discardBlock()
        continue
      }
      writer.endBlock()
      history.push({ number, state })
      if (after === 'end') continue
      if (after === 'commit') {
        writer.commit(blockAt(number))
        committed = history.length
      } else if (after === 'revert') {
        committed = Math.max(1, committed - depth)
        writer.revertTo(blockAt(history[committed - 1].number))
      } else {
        writer.close()
        writer = store.openWriter()
      }
      history.length = committed
      expectHistory(reader, history)
    }
    writer.close()
    reader.close()
  })
  fc.assert(property, { seed: 5, numRuns: 30 })
})
