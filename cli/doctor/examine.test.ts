import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { TestNode } from '../../e2e/support/node.ts'
import { SubgraphProxy } from '../../e2e/support/subgraph-proxy.ts'
import { deployContracts } from '../local/deploy-contracts.ts'
import { problems } from '../test/doctor.ts'
import { createEvent } from '../test/events.ts'
import { PAYER, readJson, startOtherChain } from '../test/other-chain.ts'
import { releasedSubgraph } from '../test/released.ts'
import { runTurnout, scratchDir } from '../test/turnout.ts'
import { loadSite } from './load-site.ts'

const out = scratchDir()
let chain, config, node, proxy, twin

beforeAll(async () => {
  chain = await startOtherChain(777)
  await chain.deploy(out)
  config = readJson(out, 'site/config.json')
  twin = await deployContracts(chain.rpcUrl, `0x${'01'.repeat(32)}`)
  node = new TestNode({ rpcUrl: chain.rpcUrl, subgraphUrl: config.subgraphUrls[0], chainId: 777 })
  await node.indexed()
  proxy = await new SubgraphProxy(node).start()
})
beforeEach(() => proxy.restore())
afterAll(() => proxy.close().then(chain.close))

function siteWith(changes, encode = (text) => text) {
  const site = scratchDir()
  const text = JSON.stringify({ ...config, subgraphUrls: [proxy.url], ...changes })
  writeFileSync(join(site, 'config.json'), encode(text))
  return site
}

test('passes a fresh deployment, and exits non-zero on a wrong one', async () => {
  const fresh = await runTurnout(['doctor', out])
  expect(fresh.output).toMatch(/chain 777.*Turnout contract.*It indexes.*head.*keeps history/s)
  expect(fresh).toEqual({ code: 0, output: expect.not.stringMatching(/^(warn|FAIL)/m) })
  const wrong = await runTurnout(['doctor', siteWith({ chain: { ...config.chain, id: 8453 } })])
  expect(wrong).toEqual({ code: 1, output: expect.stringContaining('serves chain 777, not 8453') })
})

test('tells which contract the subgraph indexes, by its manifest or by its logs', async () => {
  const site = siteWith({ contract: twin.contract })
  expect(await problems(site)).toMatch(/^warn: Nothing shows which contract/)
  expect(await problems(site, { ipfs: chain.indexer.urls.ipfs })).toContain(
    `It indexes ${config.contract}`,
  )
  await createEvent({ ...chain, ...twin }, 'Unseen')
  await node.indexed()
  expect(await problems(site)).toMatch(/^fail: It lacks logs/)
  await createEvent({ ...chain, ...config }, 'Seen')
  await node.indexed()
  expect(await problems(site)).toMatch(/^fail: It indexes another contract/)
  expect(await problems(siteWith({}))).toBe('')
})

test('reads a config.json in UTF-16, and refuses one in a code page', async () => {
  const named = { chain: { ...config.chain, name: 'Réseau' } }
  const utf16 = siteWith(named, (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'))
  expect((await loadSite(utf16)).config.chain.name).toBe('Réseau')
  const latin1 = siteWith(named, (text) => Buffer.from(text, 'latin1'))
  await expect(loadSite(latin1)).rejects.toThrow('config.json is not valid UTF-8')
})

test('names a missing contract, a strange one and a mislabelled token', async () => {
  expect(await problems(siteWith({ contract: PAYER }))).toContain('There is no contract')
  expect(await problems(siteWith({ contract: twin.dollar }))).toContain("is not this release's")
  const tokens = [{ address: twin.dollar, symbol: 'DUSD', decimals: 18 }]
  expect(await problems(siteWith({ tokens }))).toContain('has 6 decimals')
})

test('warns of a subgraph from the first release, until a deployment replaces it', async () => {
  const { queryUrl } = await chain.indexer.deploy(
    'old',
    releasedSubgraph({ ...config, network: 'other' }),
  )
  await chain.indexer.waitForBlock('old', await node.blockNumber())
  const site = siteWith({ subgraphUrls: [queryUrl] })
  expect(await problems(site)).toMatch(
    /^warn: It is from an older .*Event.searchText.*turnout deploy[^\n]*$/,
  )
  expect(await chain.deploy(out, ['--yes', '--name', 'old'], {})).toMatchObject({ code: 0 })
  await chain.indexer.waitForBlock('old', await node.blockNumber())
  expect(await problems(site)).toBe('')
})

test('tells pruned, unreachable, failed and lagging subgraphs apart', async () => {
  const site = siteWith({})
  proxy.prune(2)
  expect(await problems(site)).toContain('warn: It keeps no history before block 2')
  proxy.down()
  expect(await problems(site)).toMatch(/^fail: .* answered 503/)
  proxy.restore()
  await proxy.fail()
  expect(await problems(site)).toMatch(/^fail: .* has failed/)
  proxy.restore()
  await proxy.freeze()
  await node.mine()
  await node.skip(3600)
  expect(await problems(site)).toContain('fail: It lags by 2 blocks')
})
