import { describe, expect, test } from 'vitest'
import { scratchStore } from './test/scratch.ts'
import { blockAt, commitBlock, put, read, setValues, shown, tagged } from './test/writes.ts'
import { EntityError } from './types.ts'

const SDL = `
  enum Mood { CALM }
  interface Named { id: Bytes! }
  type Cat implements Named @entity { id: Bytes!, lives: Int!, mood: Mood, marks: [Int!]
    toys: [Toy!] @derivedFrom(field: "cats") }
  type Toy implements Named @entity { id: Bytes!, cats: [Cat!] }
  type Fact @entity(immutable: true) { id: Int8!, text: String }
  type Once @entity(immutable: true, skipDuplicates: true) { id: ID!, text: String }`

function inSecondBlock() {
  const { writer } = scratchStore(SDL)
  commitBlock(writer, 1, () => {
    put(writer, 'Cat', '0xAB', { lives: 9 })
    put(writer, 'Fact', 1, { text: 'first' })
    put(writer, 'Once', 'a', { text: 'first' })
  })
  writer.beginBlock(blockAt(2))
  return writer
}

describe('refuses', () => {
  const as = (field, kind, value) => ({ [field]: tagged(kind, value) })
  test.each([
    ['`Dog` is not an @entity type', (w) => w.get('Dog', 'a')],
    ['can not convert `xyz` to Id::Bytes', (w) => w.get('Cat', 'xyz')],
    ['to Id::Int8', (w) => w.get('Fact', String(2n ** 63n))],
    ['missing value for non-nullable field `lives`', (w) => put(w, 'Cat', '0x01')],
    ['missing value for non-nullable', (w) => put(w, 'Cat', '0xab', { lives: null })],
    ['must have type Int! but', (w) => setValues(w, 'Cat', '0xab', as('lives', 'String', '9'))],
    [
      'contains a String at index 0',
      (w) => setValues(w, 'Cat', '0xab', as('marks', 'String', ['a'])),
    ],
    ['is not one of the enum Mood', (w) => put(w, 'Cat', '0xab', { mood: 'WILD' })],
    ['is derived and cannot be set', (w) => put(w, 'Cat', '0xab', { toys: [] })],
    ['conflicts with ID', (w) => put(w, 'Cat', '0xab', { id: '0xcd' })],
    ['has an interface in common', (w) => put(w, 'Toy', '0xab')],
    ['already inserted at block 1', (w) => put(w, 'Fact', 1, { text: 'second' })],
    ['cannot be removed', (w) => w.remove('Fact', '1')],
    ['field is not derived', (w) => w.loadRelated('Cat', '0xab', 'lives')],
  ])('%s', (message, write) => {
    const writer = inSecondBlock()
    expect(() => write(writer)).toThrow(EntityError)
    expect(() => write(writer)).toThrow(message)
  })
})

test('`skipDuplicates` keeps the first write', () => {
  const writer = inSecondBlock()
  put(writer, 'Once', 'a', { text: 'second' })
  expect(read(writer, 'Once', 'a').text).toBe('first')
})

test('`getInBlock` sees only the current block', () => {
  const writer = inSecondBlock()
  expect(writer.getInBlock('Cat', '0xab')).toBeNull()
  put(writer, 'Cat', 'ab', { mood: 'CALM' })
  expect(shown(writer, 'Cat', writer.getInBlock('Cat', '0xab'))).toMatchObject({
    id: '0xab',
    lives: 9,
    mood: 'CALM',
    marks: null,
  })
})

test('a file data source and the chain do not see each other’s entities', () => {
  const writer = inSecondBlock()
  put(writer, 'Toy', '0x01', { cats: ['0xab'] }, 7)
  writer.endBlock()
  writer.commit(blockAt(2))
  expect(writer.get('Cat', '0xab', 7)).toBeNull()
  expect(writer.get('Toy', '0x01')).toBeNull()
  expect(writer.loadRelated('Cat', '0xab', 'toys')).toEqual([])
  expect(writer.loadRelated('Cat', '0xab', 'toys', 7)).toHaveLength(1)
})

test('records and errors go with their block', () => {
  const { writer } = scratchStore(SDL)
  for (const number of [1, 2]) {
    commitBlock(writer, number, () => {
      writer.addRecord('source', { number })
      writer.addError({ message: `at ${number}`, block: blockAt(number), fatal: false })
    })
  }
  writer.revertTo(blockAt(1))
  expect(writer.records('source')).toEqual([{ block: 1, value: { number: 1 } }])
  expect(writer.errors().map(({ message }) => message)).toEqual(['at 1'])
  expect(writer.blockByHash(blockAt(2).hash)).toBeNull()
})

test('pruning keeps the stated history, and refuses a revert beyond it', () => {
  const { writer } = scratchStore(SDL, { historyBlocks: 3 })
  for (let lives = 1; lives <= 9; lives++) {
    commitBlock(writer, lives, () => put(writer, 'Cat', '0x01', { lives }))
  }
  expect(writer.earliestBlock()).toBe(6)
  expect(writer.dump(6).Cat).toMatchObject([{ lives: 6 }])
  expect(writer.dump(5).Cat).toEqual([])
  expect(() => writer.revertTo(blockAt(5))).toThrow('has been pruned')
  writer.revertTo(null)
  expect([writer.head(), writer.earliestBlock(), writer.entityCount()]).toEqual([null, 0, 0])
})
