import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { Chain } from '../../e2e/support/chain.ts'
import { EVERY_FAULT, startPublicNode } from '../../e2e/support/public-node/index.ts'
import { startEmbeddedStack } from '../../e2e/support/stack.ts'
import { SubgraphProxy } from '../../e2e/support/subgraph-proxy.ts'
import { deployContracts } from '../local/deploy-contracts.ts'
import { closeServer, listen } from '../ports.ts'
import { problems } from '../test/doctor.ts'
import { createEvent } from '../test/events.ts'
import { runTurnout, scratchDir } from '../test/turnout.ts'

let stack, chain, node, gateway, twin

beforeAll(async () => {
  stack = await startEmbeddedStack({ demo: false, examples: false, publicNetwork: true })
  chain = new Chain(stack)
  twin = await deployContracts(stack.rpcUrl, `0x${'01'.repeat(32)}`)
  node = await startPublicNode(stack.rpcUrl)
  gateway = await new SubgraphProxy(chain).start()
})
beforeEach(() => {
  node.restore()
  node.configure({ ...EVERY_FAULT, rateLimitShare: 0.15, nullBlockShare: 0.2 })
  gateway.restore()
  gateway.actAsGateway()
})
afterAll(() => Promise.all([node.close(), gateway.close()]).then(stack.close))

function siteWith(changes = {}) {
  const { ipfsUrl: _, ...local } = stack.config
  const endpoints = { chain: { ...local.chain, rpcUrls: [node.url] }, subgraphUrls: [gateway.url] }
  const site = scratchDir()
  writeFileSync(join(site, 'config.json'), JSON.stringify({ ...local, ...endpoints, ...changes }))
  return site
}

test('says which blocks a capped node let it search, and finds a log beyond the cap', async () => {
  await chain.indexed()
  const site = siteWith({ contract: twin.contract })
  expect(await problems(site)).toMatch(/^warn: Nothing shows .* searched only blocks \d+ to 3000/)
  await createEvent({ ...stack, ...twin }, 'Unseen')
  await chain.passBlocks(1200)
  expect(await problems(site)).toMatch(/^fail: It lacks logs/)
})

test('passes an old contract whose index is ahead of most backends', async () => {
  await chain.createEvent()
  const behind = node.inject(({ params }) => params.length > 0, { behind: 2 }, 3)
  const { code, output } = await runTurnout(['doctor', siteWith()])
  expect(output).toMatch(/searches 500 blocks of logs.*same chain.*It indexes.*keeps history/s)
  expect({ code, output }).toEqual({ code: 0, output: expect.not.stringMatching(/^(warn|FAIL)/m) })
  expect(behind.hits).toBe(3)
})

test("asks the gateway with the site's origin, and fails only when that is refused", async () => {
  const site = siteWith()
  gateway.actAsGateway({ domains: ['events.example', '127.0.0.1'] })
  expect(await problems(site)).toMatch(/^warn: .*domain not authorized.*give --site-url[^\n]*$/)
  expect(await problems(site, { siteUrl: 'https://events.example/turnout/' })).toBe('')
  expect(await runTurnout(['doctor', site, '--site-url', 'https://other.example'])).toEqual({
    code: 1,
    output: expect.stringContaining('Allow https://other.example in'),
  })
  const host = createServer((_, response) => response.end(readFileSync(join(site, 'config.json'))))
  onTestFinished(() => closeServer(host))
  expect(await problems(await listen(host))).toBe('')
})

test('finds where pruning ends, which the gateway does not say', async () => {
  gateway.prune(2_345_678)
  expect(await problems(siteWith())).toBe(
    'warn: It keeps no history before block 2345678, so time travel stops there.',
  )
})

test("warns of Studio and a tiny log range, and blames no token for the node's 429s", async () => {
  node.configure({ maxLogRange: 10 })
  node.inject('eth_call', 'rate-limit', Number.POSITIVE_INFINITY)
  const found = await problems(
    siteWith({ subgraphUrls: [new URL('/query/1/events/v1', gateway.url).href] }),
  )
  expect(found.split('\n')).toEqual([
    expect.stringMatching(/^warn: .*not meant for production/),
    expect.stringMatching(/^warn: .*stops answering.*version\/latest/),
    expect.stringMatching(/^warn: .*searches 10 blocks/),
    expect.stringMatching(/^fail: The node did not answer about the token.*over rate limit/),
    expect.stringMatching(/^fail: The node did not answer about the paymaster's.*over rate limit/),
  ])
})
