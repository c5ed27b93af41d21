import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expect, test } from 'vitest'
import { scratchStore } from '../../core/store/test/scratch.ts'
import { commitBlock } from '../../core/store/test/writes.ts'
import { post, serve } from './test/serve.ts'

const ACCOUNTS = 10
const SDL = `
  type Account @entity { id: ID!, block: Int!, entries: [Entry!]! @derivedFrom(field: "account") }
  type Entry @entity(immutable: true) { id: ID!, account: Account!, block: Int! }`
const QUERY = `{
  accounts { block entries(first: 1, orderBy: block, orderDirection: desc) { block } }
  entries(first: ${ACCOUNTS}, orderBy: block, orderDirection: desc) { block account { block } }
  _meta { block { number } } }`

function wholeBlock(block) {
  const each = (row) => Array(block === 0 ? 0 : ACCOUNTS).fill(row)
  return {
    accounts: each({ block, entries: [{ block }] }),
    entries: each({ block, account: { block } }),
    _meta: { block: { number: block } },
  }
}

test('200 clients get no error and no half block while blocks are written and reverted', async () => {
  const { writer, openReader, path, definition } = scratchStore(SDL)
  commitBlock(writer, 0)
  const url = await serve(openReader())
  const stop = new Int32Array(new SharedArrayBuffer(4))
  const script = JSON.stringify(new URL('test/busy-writer.ts', import.meta.url))
  const thread = new Worker(
    `import('tsx/esm/api').then((tsx) => tsx.tsImport(${script}, ${script}))`,
    {
      eval: true,
      workerData: { path, definition, stop, accounts: ACCOUNTS },
    },
  )
  const ended = once(thread, 'exit')
  const heads = new Set()
  const client = async () => {
    for (let asked = 0; asked < 3 || heads.size < 100; asked++) {
      const answer = await (await post(url, { query: QUERY })).json()
      const head = answer.data?._meta.block.number
      expect(answer).toEqual({ data: wholeBlock(head) })
      heads.add(head)
    }
  }
  const clients = Promise.all(Array.from({ length: 200 }, client))
  await Promise.race([clients, ended]).finally(() => Atomics.store(stop, 0, 1))
  expect(await ended).toEqual([0])
  expect(heads.size).toBeGreaterThanOrEqual(100)
})
