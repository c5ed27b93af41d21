import { expect, test } from 'vitest'
import { presets } from './deploy/presets.ts'
import { resolveSettings } from './deploy/settings.ts'
import { productionWarnings } from './production-warnings.ts'

const OWN = 'https://own.example'
const STUDIO = 'https://api.studio.thegraph.com/query/1/events'
const warnings = (rpcUrls, subgraphUrls = [OWN], id = 8453) =>
  productionWarnings({ chain: { id, rpcUrls }, subgraphUrls })

test.each(Object.entries(presets))("warns of %s's own public node", (_, id) => {
  const { chain } = resolveSettings({ chain: id, queryUrl: [OWN] })
  expect(warnings(chain.rpcUrls, [OWN], id)).toEqual([expect.stringContaining('free public node')])
})

test('warns of a free provider, but not of a key, a fallback or a local chain', () => {
  expect(warnings(['https://base-rpc.publicnode.com', OWN])).toHaveLength(1)
  expect(warnings([`https://rpc.ankr.com/base/${'a1'.repeat(20)}`])).toEqual([])
  expect(warnings([OWN, 'https://mainnet.base.org'], [OWN, `${STUDIO}/version/latest`])).toEqual([])
  expect(warnings(['http://127.0.0.1:8545'], [OWN], 31337)).toEqual([])
})

test("warns of Studio's quota, and of a URL that it will archive", () => {
  const quota = expect.stringContaining('3,000 queries a day')
  const archived = expect.stringContaining(`Use ${STUDIO}/version/latest.`)
  expect(warnings([OWN], [`${STUDIO}/version/latest`])).toEqual([quota])
  expect(warnings([OWN], [`${STUDIO}/v0.1.0-abcdefgh`])).toEqual([quota, archived])
  expect(warnings([OWN], [OWN, `${STUDIO}/version/v2`])).toEqual([archived])
})
