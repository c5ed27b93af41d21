import { writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import { SponsorProxy } from '../../e2e/support/sponsor-proxy.ts'
import { SIMPLE_7702_ACCOUNT } from '../account-contracts.ts'
import { CORS_HEADERS } from '../local/sponsor/json-rpc.ts'
import { closeServer, listen } from '../ports.ts'
import { postJson, rpc } from '../rpc.ts'
import { problems } from '../test/doctor.ts'
import { readJson } from '../test/other-chain.ts'
import { runTurnout, scratchDir, startTurnout } from '../test/turnout.ts'

const ON_RAMP = 'https://ramp.example/buy?to={address}'
const out = scratchDir()
let stack, proxy, config, deployed

beforeAll(async () => {
  stack = await startTurnout(scratchDir(), ['--no-demo'])
  proxy = await new SponsorProxy(stack.addresses).start()
  const { rpcUrl, subgraphUrl } = stack.addresses
  deployed = await runTurnout([
    ...['deploy', '--chain', '31337', '--rpc', rpcUrl, '--query-url', subgraphUrl, '--out', out],
    ...['--bundler', proxy.urls.bundlerUrl, '--paymaster', proxy.urls.paymasterUrl],
    ...['--paymaster-context', '{"policyId":"a"}', '--on-ramp', ON_RAMP, '--yes'],
  ])
  config = readJson(out, 'site/config.json')
})
beforeEach(() => proxy.restore())
afterAll(() => proxy.close().then(() => stack.stop()))

/** What is wrong with the site after these changes. */
function problemsWith(changes, flags = {}) {
  const site = scratchDir()
  writeFileSync(join(site, 'config.json'), JSON.stringify({ ...config, ...changes }))
  return problems(site, { ipfs: stack.addresses.ipfsUrl, ...flags })
}

/** The real bundler, but for the given results and headers. */
async function withBundler(results, headers = CORS_HEADERS) {
  const server = createServer(async (request, response) => {
    response.writeHead(200, headers)
    if (request.method === 'OPTIONS') return response.end()
    const call = await json(request)
    const answer = await postJson(stack.addresses.bundlerUrl, call)
    response.end(JSON.stringify({ ...answer, result: results[call.method] ?? answer.result }))
  })
  onTestFinished(() => closeServer(server))
  return { sponsor: { ...config.sponsor, bundlerUrl: await listen(server) } }
}

test('deploy names the sponsor in the site, and doctor passes it without sending anything', async () => {
  expect(deployed).toEqual({
    code: 0,
    output: expect.stringMatching(/Sponsor +http.*total limit/s),
  })
  expect(config.sponsor).toEqual({ ...proxy.urls, context: { policyId: 'a' } })
  expect(config.onRampUrl).toBe(ON_RAMP)
  expect(await problemsWith({})).toBe('')
  expect(proxy.requests.map(({ method }) => method)).toEqual([
    'eth_chainId',
    'eth_supportedEntryPoints',
    'pm_getPaymasterStubData',
  ])
  expect(proxy.requests.at(-1).params.at(-1)).toEqual({ policyId: 'a' })
})

test('names a bundler that is down, on another chain or for another EntryPoint', async () => {
  expect(await problemsWith(await withBundler({ eth_chainId: '0xa' }))).toMatch(
    /^fail: The bundler .* serves chain 10, not 31337.$/,
  )
  expect(
    await problemsWith(await withBundler({ eth_supportedEntryPoints: [config.contract] })),
  ).toMatch(/^fail: .* does not support EntryPoint 0.8/)
  proxy.down('bundler')
  expect(await problemsWith({})).toMatch(/^fail: .* answered 503/)
})

test('checks CORS for the origin of the site', async () => {
  const limited = await withBundler(
    {},
    { ...CORS_HEADERS, 'access-control-allow-origin': 'https://ours.example' },
  )
  expect(await problemsWith(limited)).toMatch(/^warn: The CORS headers .* --site-url/)
  expect(await problemsWith(limited, { siteUrl: 'https://ours.example/events/' })).toBe('')
  expect(await problemsWith(limited, { siteUrl: 'https://other.example' })).toMatch(
    /^fail: Browsers will block/,
  )
})

test('tells a paymaster that refuses from one that is empty, or is none', async () => {
  const sponsor = { ...config.sponsor, paymasterUrl: config.sponsor.bundlerUrl }
  expect(await problemsWith({ sponsor })).toMatch(/^fail: .* is no ERC-7677 service/)
  await proxy.drain()
  expect(await problemsWith({})).toMatch(/^fail: .* is out of funds/)
  proxy.refuse('No such policy.')
  expect(await problemsWith({})).toMatch(/^warn: .* refused a sample RSVP.*No such policy/)
})

test('names an unlisted default token, and a missing account contract', async () => {
  expect(await problemsWith({ defaultToken: config.contract })).toMatch(/^fail: The defaultToken/)
  await rpc(stack.addresses.rpcUrl, 'anvil_setCode', [SIMPLE_7702_ACCOUNT, '0x'])
  expect(await problemsWith({})).toMatch(/^fail: This chain has no Simple7702Account/)
})
