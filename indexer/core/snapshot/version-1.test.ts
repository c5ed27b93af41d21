// test/version-1 is a snapshot of one event, as format 1 was first written. Never make it again.
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openSqlite } from '../../node/adapters/database.ts'
import { scratchPath } from '../store/test/scratch.ts'
import { LocalIndex } from '../sync/local-index.ts'
import { parseSnapshotInfo } from './info.ts'
import { unpackStoreFile } from './store-file.ts'
import { readSubgraph } from './subgraph-files.ts'

const read = (name) => readFileSync(new URL(`test/version-1/${name}`, import.meta.url))

test('a snapshot of format 1 opens, with the subgraph inside it', async () => {
  const text = read('index.json').toString()
  const { store, deployment, block } = parseSnapshotInfo(text, JSON.parse(text))
  const path = scratchPath()
  writeFileSync(path, await unpackStoreFile(read(store.file), store))
  const connection = openSqlite(path)
  const index = new LocalIndex({ connection, subgraph: await readSubgraph(connection, deployment) })
  const { data } = JSON.parse(
    await index.query({ query: '{ events { name } _meta { block { hash } } }' }),
  )
  index.close()
  expect(data).toEqual({
    events: [{ name: 'Reading group no1x' }],
    _meta: { block: { hash: block.hash } },
  })
})
