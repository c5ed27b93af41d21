import { expect, test } from 'vitest'
import { parseJsonObject } from '../options.ts'
import { chainIdOf, presets } from './presets.ts'
import { resolveSettings } from './settings.ts'

const resolve = (flags, key = 'key') =>
  resolveSettings({ name: 'turnout', out: 'deployment', studio: 'events', ...flags }, key)

test.each(Object.keys(presets))('%s needs no more than its name', (name) => {
  const { chain, network, rpcUrl } = resolve({ chain: chainIdOf(` ${name.toUpperCase()}`) })
  expect(network).toBe(name)
  expect(chain.name.toLowerCase()).toContain(name.split('-')[0].replace('optimism', 'op'))
  expect([rpcUrl, chain.explorerUrl]).toEqual(Array(2).fill(expect.stringMatching(/^https:/)))
})

test('any other chain goes by id and node', () => {
  const flags = { chain: chainIdOf('245022934'), rpc: 'https://neon.example', network: 'neon' }
  expect(resolve(flags).chain).toMatchObject({
    rpcUrls: ['https://neon.example'],
    nativeCurrency: { symbol: 'NEON' },
  })
})

test.each([
  'https://base.example/v2/0123456789abcdef0123456789abcdef',
  'https://base.example/?key=1',
  'https://me:secret@base.example',
])('the key in %s stays out of the site', (rpc) => {
  expect(resolve({ chain: 8453, rpc }).chain.rpcUrls).toEqual(['https://mainnet.base.org'])
  expect(() => resolve({ chain: 777, network: 'x', rpc })).toThrow('Give --site-rpc')
})

test.each([
  [{ chain: 777 }, '--rpc'],
  [{ chain: 777, rpc: 'https://node.example' }, '--network'],
  [{ chain: 10, studio: undefined }, 'Say where the subgraph goes'],
  [{ chain: 10, studio: undefined, graphNode: 'http://127.0.0.1:8020' }, '--ipfs'],
  [{ chain: 10, queryUrl: ['http://index.example'] }, 'Use https'],
  [{ chain: 10, bundler: 'http://bundler.example' }, 'Use https'],
  [{ chain: 10, paymaster: 'https://paymaster.example' }, 'needs --bundler'],
  [{ chain: 10, paymasterContext: {} }, 'needs --bundler'],
  [{ chain: 10, onRamp: 'http://ramp.example' }, 'must be https'],
])('refuses %j', (flags, message) => {
  expect(() => resolve(flags)).toThrow(message)
})

test("the paymaster is at the bundler's URL, unless it has its own", () => {
  const bundler = 'https://bundler.example'
  expect(resolve({ chain: 10, bundler }).sponsor).toEqual({
    bundlerUrl: bundler,
    paymasterUrl: bundler,
  })
})

test.each(['policy', '[]', 'null', '"a"', "{'a':1}"])('%s is no paymaster context', (text) => {
  expect(() => parseJsonObject(text)).toThrow('must be a JSON object')
})

test('Studio needs its deploy key', () => {
  expect(() => resolve({ chain: 10 }, '')).toThrow('GRAPH_DEPLOY_KEY')
})
