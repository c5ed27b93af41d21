import fc from 'fast-check'
import { expect, test } from 'vitest'
import { BadInput, orBadInput } from './bad-input.ts'
import { parseEndpoint } from './endpoint-url.ts'
import { parseCid } from './ipfs.ts'
import { readManifest } from './manifest.ts'
import { readSchema } from './schema.ts'

test.each([
  [' https://example.com/query/1/x ', 'https://example.com/query/1/x'],
  ['example.com:8443/a', 'https://example.com:8443/a'],
  ['localhost:8000/subgraphs/name/a/b', 'http://localhost:8000/subgraphs/name/a/b'],
  ['HTTP://127.0.0.1:1/subgraphs/name/a/graphql?query=%7B', 'http://127.0.0.1:1/subgraphs/name/a'],
  ['https://example.com/graphql#top', 'https://example.com/graphql'],
])('reads the endpoint %j', (text, url) => {
  expect(parseEndpoint(text)).toBe(url)
})

test.each([
  ['', 'not an http or https URL'],
  ['javascript:alert(1)', 'not an http or https URL'],
  ['two words', 'not an http or https URL'],
  ['http://example.com/', 'Use https'],
  ['https://me:secret@example.com/', 'name or password'],
])('refuses the endpoint %j', (text, message) => {
  expect(() => parseEndpoint(text)).toThrow(message)
})

test('any text gives an http URL that reads back the same, or a refusal', () => {
  const texts = fc.oneof(fc.string(), fc.webUrl({ withQueryParameters: true, withFragments: true }))
  fc.assert(
    fc.property(texts, (text) => {
      const url = orBadInput(() => parseEndpoint(text))
      if (url instanceof BadInput) return
      expect(url).toMatch(/^https?:\/\/\S+$/)
      expect(parseEndpoint(url)).toBe(url)
    }),
    { seed: 6, numRuns: 500 },
  )
})

test('reads a CID in its usual wrappings, and nothing else', () => {
  const cid = `Qm${'a'.repeat(44)}`
  expect([` ${cid} `, `/ipfs/${cid}`, `ipfs://${cid}`].map(parseCid)).toEqual([cid, cid, cid])
  expect(() => parseCid(`${cid}/../x`)).toThrow('is not a CID')
})

test('an endpoint that is no subgraph is named as such', () => {
  expect(() => readSchema({})).toThrow('no subgraph entities')
})

test('outlines a published manifest, keeping an unquoted address as written', () => {
  const manifest = readManifest(`
schema: { file: { /: /ipfs/QmSchema } }
dataSources:
  - name: Shop
    source: { address: 0x00ab, startBlock: 7 }
    mapping:
      abis: [{ name: Shop, file: { /: /ipfs/QmAbi } }]
      eventHandlers: [{ handler: onSale }]
      blockHandlers: [{ handler: onBlock }]
templates:
  - { name: Photo, kind: file/ipfs, mapping: { handler: onPhoto } }
`)
  expect(manifest.files).toEqual([
    { label: 'Schema', cid: 'QmSchema' },
    { label: 'Shop ABI', cid: 'QmAbi' },
  ])
  expect(manifest.sources.map(({ facts }) => Object.fromEntries(facts))).toEqual([
    { Address: '0x00ab', 'Start block': '7', Handlers: 'onSale, onBlock' },
    { Kind: 'file/ipfs', Handlers: 'onPhoto' },
  ])
})

test('any other file gives an outline or none, never an error', () => {
  const nearly = fc.jsonValue().map((source) => JSON.stringify({ dataSources: [source] }))
  fc.assert(
    fc.property(fc.oneof(fc.string(), fc.json(), nearly), (text) => {
      expect(readManifest(text)?.sources.length ?? 1).toBe(1)
    }),
    { seed: 7, numRuns: 300 },
  )
})
