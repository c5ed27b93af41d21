import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FileStoreReader, FileStoreWriter, openSqlite } from '../../node/adapters/database.ts'
import { Database } from './database.ts'
import { scratchPath, scratchStore } from './test/scratch.ts'
import { commitBlock, put } from './test/writes.ts'

const SDL = 'type Note @entity { id: ID!, text: String }'
const because = (reason) => expect.objectContaining({ name: 'StoreError', reason })

/** A copy of a store's file after `change`, which gets its bytes. */
function copied(change = (bytes) => bytes) {
  const { writer, path, definition } = scratchStore(SDL)
  commitBlock(writer, 1, () => {
    for (let id = 0; id < 500; id++) put(writer, 'Note', id, { text: 'x'.repeat(200) })
  })
  const db = new Database(openSqlite(path), 0)
  db.exec('PRAGMA wal_checkpoint(TRUNCATE)')
  db.close()
  const copy = scratchPath()
  writeFileSync(copy, change(readFileSync(path)))
  return { path: copy, definition }
}

test.each([
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['overwritten in the middle', (bytes) => bytes.fill(7, 90_000, 120_000)],
  ['something else', () => 'Not an index, though long enough to be mistaken for one.'.repeat(99)],
])('a file that is %s is reported as damaged', (_, change) => {
  const { path, definition } = copied(change)
  expect(() => new FileStoreWriter(path, definition)).toThrow(because('damaged'))
})

test('a later format is refused, not taken for damage', () => {
  const { path, definition } = copied((bytes) => bytes.fill(99, 63, 64))
  expect(() => new FileStoreWriter(path, definition)).toThrow(because('unknown-version'))
  expect(() => new FileStoreReader(path)).toThrow('has format version 99')
})

test('another subgraph’s index is refused', () => {
  const { path } = copied()
  expect(() => new FileStoreWriter(path, { deployment: 'QmOther', sdl: SDL })).toThrow(
    because('other-deployment'),
  )
})
