import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ConfigError, parseConfig } from './config.ts'

const address = `0x${'Ab'.repeat(20)}`
const valid = {
  version: 1,
  chain: {
    id: 31337,
    name: 'Local',
    rpcUrls: ['http://127.0.0.1:8545'],
    nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
  },
  contract: address,
  startBlock: 0,
  subgraphUrls: ['http://127.0.0.1:8000/subgraphs/name/turnout'],
  demo: { accounts: [{ address, label: 'Host' }] },
}
const parse = (change) => parseConfig(JSON.stringify({ ...valid, ...change }))

describe('parseConfig', () => {
  it('lowers addresses, defaults the tokens and ignores fields it does not know', () => {
    const config = parse({ fromALaterRelease: true })
    expect(config.contract).toBe(address.toLowerCase())
    expect(config.tokens).toEqual([])
    expect(config.demo.accounts).toEqual([{ address: address.toLowerCase(), label: 'Host' }])
  })

  it('accepts a byte-order mark', () => {
    expect(parseConfig(`\uFEFF${JSON.stringify(valid)}`)).toEqual(parse({}))
  })

  it.each([
    ['another chain id', { id: 8453 }],
    ['a remote node', { rpcUrls: ['https://rpc.example'] }],
    ['a host that only starts like loopback', { rpcUrls: ['http://127.0.0.1.example'] }],
  ])('drops the demo accounts on %s', (_, chain) => {
    expect(parse({ chain: { ...valid.chain, ...chain } }).demo).toBeUndefined()
  })

  it.each([
    [{ version: 2 }, 'version must be 1'],
    [{ contract: '0x12' }, 'contract must be an address, but it is "0x12"'],
    [{ subgraphUrls: [] }, 'subgraphUrls must be a list with at least one entry'],
    [{ subgraphUrls: ['javascript:1'] }, 'subgraphUrls[0] must be an http or https URL'],
    [{ chain: { ...valid.chain, id: '1' } }, 'chain.id must be a whole number'],
    [{ tokens: [{ address, symbol: 'X' }] }, 'tokens[0].decimals must be a whole number'],
    [{ startBlock: undefined }, 'startBlock must be a whole number, but it is missing'],
  ])('names the field in %j', (change, message) => {
    expect(() => parse(change)).toThrow(message)
  })

  it('gives a configuration or a ConfigError whatever one field holds', () => {
    const field = fc.constantFrom(...Object.keys(valid), 'tokens', 'ens', 'statusUrl')
    fc.assert(
      fc.property(field, fc.jsonValue(), (key, value) => {
        try {
          expect(parse({ [key]: value }).version).toBe(1)
        } catch (error) {
          expect(error).toBeInstanceOf(ConfigError)
          expect(error.message).toContain(key)
        }
      }),
      { seed: 1, numRuns: 500 },
    )
  })
})
