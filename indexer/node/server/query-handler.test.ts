import { expect, test } from 'vitest'
import { scratchStore } from '../../core/store/test/scratch.ts'
import { blockAt, commitBlock, put } from '../../core/store/test/writes.ts'
import { post, serve } from './test/serve.ts'

async function served(options?) {
  const { writer, openReader } = scratchStore('type Note @entity { id: ID! }', { historyBlocks: 5 })
  commitBlock(writer, 1, () => put(writer, 'Note', 'a'))
  commitBlock(writer, 9, () => put(writer, 'Note', 'b'))
  const reader = openReader()
  const url = await serve(reader, options)
  return { url, reader, ask: async (query, to = url) => (await post(to, { query })).json() }
}

test('any web page may query', async () => {
  const { url } = await served()
  const { headers } = await fetch(url, { method: 'OPTIONS' })
  expect(headers.get('access-control-allow-origin')).toBe('*')
  expect(headers.get('access-control-allow-headers')).toContain('Content-Type')
})

test('a browser is sent to GraphiQL, which loads nothing from elsewhere', async () => {
  const { url } = await served()
  const response = await fetch(url)
  const markup = (await response.text()).replace(/(<(script|style)[^>]*>).*?<\/\2>/gs, '$1')
  expect(response.url).toBe(`${url}/graphql`)
  expect(markup).toContain('<title>GraphiQL</title>')
  expect(markup).not.toMatch(/(src|href)="(https?:)?\/\//)
})

test('a bad or oversized body is refused with its reason', async () => {
  const { url } = await served()
  const refusal = async (body) => {
    const response = await post(url, body)
    return [response.status, (await response.json()).error]
  }
  expect(await refusal('')).toEqual([400, 'Body is required'])
  expect(await refusal('{"query":')).toEqual([400, expect.stringContaining('client error')])
  expect(await refusal(' '.repeat(2 ** 21))).toEqual([413, expect.stringContaining('1048576')])
})

test('an unknown name and a pruned block each have their own error', async () => {
  const { url, ask } = await served()
  const unknown = await ask('{ notes { id } }', `${url}s`)
  expect(unknown.errors).toEqual([{ message: 'deployment `tests` does not exist' }])
  const pruned = await ask('{ notes(block: { number: 3 }) { id } }')
  expect(pruned.errors[0].message).toContain('only has data starting at block number 4')
})

test('a hash that the store has not seen is looked up on the chain', async () => {
  const { ask } = await served({ findBlock: async () => blockAt(6) })
  const answer = await ask(`{ notes(block: { hash: "${blockAt(6).hash}" }) { id } }`)
  expect(answer).toEqual({ data: { notes: [{ id: 'a' }] } })
})

test('a fault of the store is reported, and the server goes on', async () => {
  const faults = []
  const { url, reader } = await served({ onError: (error) => faults.push(error.message) })
  reader.close()
  expect((await post(url, { query: '{ notes { id } }' })).status).toBe(500)
  expect(faults).toEqual([expect.stringContaining('is closed')])
  expect((await fetch(url, { method: 'OPTIONS' })).status).toBe(200)
})
