import { expect, onTestFinished, test } from 'vitest'
import { Database } from '../../core/store/database.ts'
import { scratchStore } from '../../core/store/test/scratch.ts'
import { blockAt, inBlock, put, read } from '../../core/store/test/writes.ts'
import { ThreadCommitter } from './committer.ts'
import { openSqlite } from './database.ts'

const SDL = `
  type Shelf @entity { id: ID!, books: [Book!]! @derivedFrom(field: "shelf") }
  type Book @entity { id: ID!, shelf: Shelf!, loans: Int! }`
/** More than the writer keeps cached. */
const BOOKS = 10_001

function library() {
  const { writer, path, openReader } = scratchStore(SDL)
  const committer = new ThreadCommitter(writer, path)
  const other = new Database(openSqlite(path), 0)
  onTestFinished(async () => {
    other.close()
    await committer.settle().catch(() => {})
  })
  const lendAll = (block, shelf) =>
    inBlock(writer, block, () => {
      for (let id = 0; id < BOOKS; id++) {
        const loans = (read(writer, 'Book', `${id}`)?.loans ?? 0) + 1
        put(writer, 'Book', id, { shelf: id < 3 ? shelf : 'stack', loans })
      }
    })
  return { writer, committer, other, lendAll, reader: openReader() }
}

test('handlers see a commit that is under way, and queries do not', async () => {
  const { writer, committer, other, lendAll, reader } = library()
  const onShelf = (shelf) => writer.loadRelated('Shelf', shelf, 'books').length
  expect(onShelf('a')).toBe(0)
  for (const [block, shelf, emptied] of [
    [1, 'a', 'b'],
    [2, 'b', 'a'],
  ]) {
    lendAll(block, shelf)
    // While this holds the lock, the thread cannot write.
    other.exec('BEGIN IMMEDIATE')
    await committer.commit(blockAt(block), false)
    expect(committer.head()).toEqual(blockAt(block))
    expect(reader.head()?.number ?? 0).toBe(block - 1)
    expect(read(writer, 'Book', '77').loans).toBe(block)
    expect([onShelf(shelf), onShelf(emptied)]).toEqual([3, 0])
    other.exec('ROLLBACK')
    await committer.written
  }
  lendAll(3, 'a')
  await committer.commit(blockAt(3), true)
  for (const block of [1, 2, 3]) {
    expect(reader.dump(block).Book.map(({ loans }) => loans)).toEqual(Array(BOOKS).fill(block))
  }
})

test('nothing is written after a commit that failed', async () => {
  const { writer, committer, other, lendAll, reader } = library()
  other.exec(`CREATE TRIGGER full BEFORE INSERT ON blocks WHEN NEW.number = 1
    BEGIN SELECT RAISE(ABORT, 'the disk is full'); END`)
  lendAll(1, 'a')
  await committer.commit(blockAt(1), false)
  inBlock(writer, 2, () => put(writer, 'Shelf', 'a'))
  await expect(committer.commit(blockAt(2), true)).rejects.toThrow('the disk is full')
  await expect(committer.settle()).rejects.toThrow('the disk is full')
  expect([reader.head(), reader.entityCount()]).toEqual([null, 0])
})
