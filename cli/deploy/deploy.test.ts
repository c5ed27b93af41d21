import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import * as Keystore from 'ox/Keystore'
import { globSync } from 'tinyglobby'
import { parseEther, toHex } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { parse } from 'yaml'
import { NO_FAULTS, startPublicNode } from '../../e2e/support/public-node/index.ts'
import { artifact } from '../built.ts'
import { create2 } from '../create2.ts'
import { closeServer, listen } from '../ports.ts'
import { rpc } from '../rpc.ts'
import { createEvent, eventNames, PATIENTLY } from '../test/events.ts'
import { KEY, PAYER, readJson, startOtherChain } from '../test/other-chain.ts'
import { scratchDir, spawnTurnout } from '../test/turnout.ts'

const SHARED_ADDRESS = create2(artifact('Turnout').bytecode).address

async function otherChain(...args) {
  const chain = await startOtherChain(...args)
  onTestFinished(chain.close)
  const sent = async () =>
    Number(await rpc(chain.rpcUrl, 'eth_getTransactionCount', [PAYER, 'pending']))
  return { ...chain, sent, out: scratchDir() }
}

async function publicNode(anvilUrl, options) {
  const node = await startPublicNode(anvilUrl, options)
  onTestFinished(() => node.close())
  return node
}

function expectNoSecret(secret, out, output) {
  const files = globSync('**', { cwd: out, dot: true, absolute: true })
  expect(files.filter((file) => readFileSync(file, 'latin1').includes(secret))).toEqual([])
  expect(output).not.toContain(secret)
}

const failure = (text) => ({ code: 1, output: expect.stringContaining(text) })

test('changes nothing until the plan is agreed and can be paid for', async () => {
  const chain = await otherChain(777)
  const dry = await chain.deploy(chain.out, ['--dry-run'], {})
  expect(dry.output).toMatch(/Cost +about [\d.]+ \w+, at most/)
  expect(dry).toEqual({ code: 0, output: expect.stringContaining(SHARED_ADDRESS) })

  expect(await chain.deploy(chain.out, [])).toEqual(failure('Add --yes'))
  expect(await chain.deploy(chain.out, ['--chain', '778'])).toEqual(failure('chain 777, not 778'))
  const unfunded = { TURNOUT_PRIVATE_KEY: '11'.repeat(32) }
  expect(await chain.deploy(chain.out, ['-y'], unfunded)).toEqual(failure('Nothing was sent'))
  const mistyped = await chain.deploy(chain.out, ['-y'], { TURNOUT_PRIVATE_KEY: `${KEY}0` })
  expect(mistyped).toEqual(failure('is not a private key'))
  expect(mistyped.output).not.toContain(KEY.slice(2, 20))
  expect([await chain.sent(), readdirSync(chain.out)]).toEqual([0, []])
})

test('a rerun after the indexer refused finishes the job with the same contract', async () => {
  const { out, rpcUrl, ...chain } = await otherChain(777)
  await rpc(rpcUrl, 'anvil_mine', [6])
  const first = await chain.deploy(out, ['--yes', '--network', 'mistyped'])
  expect(first).toEqual(failure('The contract is deployed'))
  const second = await chain.deploy(out)
  expect(second).toEqual({ code: 0, output: expect.stringMatching(/Cost +nothing/) })
  expect(await chain.sent()).toBe(1)
  expectNoSecret(KEY.slice(2), out, first.output + second.output)

  const config = readJson(out, 'site/config.json')
  const source = { address: SHARED_ADDRESS, startBlock: 7 }
  expect(config).toMatchObject({ chain: { id: 777 }, contract: SHARED_ADDRESS, startBlock: 7 })
  expect(config.demo).toBeUndefined()
  const manifest = parse(readFileSync(join(out, 'subgraph/subgraph.yaml'), 'utf8'))
  expect(manifest.dataSources).toMatchObject([{ network: 'other', source }])
  const { contractName } = readJson(out, 'verify/details.json')
  expect(readJson(out, 'verify/Turnout.input.json').sources).toHaveProperty([
    contractName.split(':')[0],
  ])
  await createEvent({ rpcUrl, contract: config.contract }, 'Elsewhere')
  await expect.poll(() => eventNames(config.subgraphUrls[0]), PATIENTLY).toEqual(['Elsewhere'])

  // Someone else, with no key and no record, finds the contract and its block.
  const another = scratchDir()
  expect((await chain.deploy(another, ['--yes'], {})).code).toBe(0)
  expect(readJson(another, 'site/config.json')).toEqual(config)
})

test('without the factory, a run killed after sending is resumed, and pays once', async () => {
  const { out, rpcUrl, ...chain } = await otherChain(778, ['--disable-default-create2-deployer'])
  const [key, options] = Keystore.pbkdf2({ password: 'pässword', iterations: 1000 })
  const keystore = join(scratchDir(), 'key.json')
  writeFileSync(keystore, JSON.stringify(Keystore.encrypt(KEY, key, options)))
  const flags = ['--yes', '--keystore', keystore]
  const wrong = await chain.deploy(out, flags, { TURNOUT_KEYSTORE_PASSWORD: 'password' })
  expect(wrong).toEqual(failure('The password does not open'))

  await rpc(rpcUrl, 'evm_setAutomine', [false])
  const untilWaiting = async () => {
    const env = { TURNOUT_KEYSTORE_PASSWORD: 'pässword' }
    const run = spawnTurnout(chain.deployArgs(out, flags), { env })
    await expect.poll(run.output, PATIENTLY).toContain('Waiting for transaction')
    return run
  }
  const killed = await untilWaiting()
  killed.child.kill('SIGKILL')
  const resumed = await untilWaiting()
  await rpc(rpcUrl, 'evm_mine')
  const done = { code: 0, output: expect.stringContaining('sent by an earlier run') }
  expect(await resumed.finished).toEqual(done)
  expect(await chain.sent()).toBe(1)
  const { contract } = readJson(out, 'site/config.json')
  expect(await rpc(rpcUrl, 'eth_getCode', [contract, 'latest'])).toBe(
    artifact('Turnout').deployedBytecode,
  )
  expectNoSecret(KEY.slice(2), out, killed.output() + resumed.output())
})

test('deploys through a public node, though the answer to sending is lost', async () => {
  const { out, rpcUrl, ...chain } = await otherChain(777)
  await rpc(rpcUrl, 'anvil_mine', [6])
  const node = await publicNode(rpcUrl, { rateLimitShare: 0.2, nullBlockShare: 0.2 })
  node.inject('eth_sendRawTransaction', 'rate-limit')
  const lost = node.inject('eth_sendRawTransaction', 'lost-answer')
  const flags = ['--yes', '--rpc', node.url]
  expect(await chain.deploy(out, flags)).toMatchObject({ code: 0 })
  expect([lost.hits, await chain.sent()]).toEqual([1, 1])
  expect(readJson(out, 'site/config.json').startBlock).toBe(7)

  // Every look at the head, and then some reads, meet a backend from before the contract.
  node.inject('eth_blockNumber', { head: 6 }, Number.POSITIVE_INFINITY)
  node.inject('eth_getCode', { head: 6 }, 2)
  const again = await chain.deploy(out, flags)
  expect(again).toEqual({ code: 0, output: expect.stringContaining('there since block 7') })
  expect(await chain.sent()).toBe(1)
})

test('a rerun pays once when only some backends have the first transaction', async () => {
  const { out, rpcUrl, ...chain } = await otherChain(778, ['--disable-default-create2-deployer'])
  const node = await publicNode(rpcUrl, NO_FAULTS)
  const flags = ['--yes', '--rpc', node.url]
  const sending = node.inject('eth_sendRawTransaction', { holdUntil: new Promise(() => {}) })
  const killed = spawnTurnout(chain.deployArgs(out, flags), { env: { TURNOUT_PRIVATE_KEY: KEY } })
  await sending.hit
  await expect.poll(() => rpc(rpcUrl, 'eth_blockNumber'), PATIENTLY).toBe('0x1')
  killed.child.kill('SIGKILL')
  const { attempt } = readJson(out, 'deployment.json')

  // The first reads know nothing of it, and the one that picks the nonce does.
  const asksForPool = ({ params }) => params[1] === 'pending'
  const pool = node.inject(asksForPool, { head: 0 })
  node.inject(() => pool.hits === 0, { head: 0 }, Number.POSITIVE_INFINITY)
  expect(await chain.deploy(out, flags)).toMatchObject({ code: 0 })
  expect([node.traffic.byMethod.eth_sendRawTransaction, await chain.sent()]).toEqual([2, 1])
  const deployed = { contract: attempt.contract, startBlock: 1 }
  expect(readJson(out, 'site/config.json')).toMatchObject(deployed)
})

test("the balance must cover a rollup's data fee too", async () => {
  const { out, rpcUrl, ...chain } = await otherChain(777)
  // Answers every call with one coin, so there is a data fee and an operator fee.
  const oracle = '0x670de0b6b3a764000060005260206000f3'
  await rpc(rpcUrl, 'anvil_setCode', ['0x420000000000000000000000000000000000000F', oracle])
  await rpc(rpcUrl, 'anvil_setBalance', [PAYER, toHex(parseEther('1'))])
  const short = await chain.deploy(out)
  expect(short).toEqual(failure('Nothing was sent'))
  expect(short.output).toMatch(/Cost +about 2[.\d]* \w+, at most 4.*L1 data fee of about 2 /)
  expect(await chain.sent()).toBe(0)
})

test('the site gets the Studio URL that outlives a redeployment, with a warning', async () => {
  const { out, ...chain } = await otherChain(777)
  const queries = 'https://api.studio.thegraph.com/query/1/events/v1'
  const latest = 'https://api.studio.thegraph.com/query/1/events/version/latest'
  const calls = []
  const studio = createServer(async (request, response) => {
    const call = await json(request).catch(() => undefined)
    if (call) calls.push({ ...call, authorization: request.headers.authorization })
    const repeated = { error: { message: 'Version label already exists.' } }
    response.end(JSON.stringify(calls.length > 1 ? repeated : { result: { queries } }))
  })
  onTestFinished(() => closeServer(studio))
  const flags = ['--yes', '--studio', 'events', '--graph-node', await listen(studio)]
  const env = { TURNOUT_PRIVATE_KEY: KEY, GRAPH_DEPLOY_KEY: 'studio-secret' }
  for (const run of [1, 2]) {
    const { code, output } = await chain.deploy(out, flags, env)
    expect([code, calls.length]).toEqual([0, run])
    expect(readJson(out, 'site/config.json').subgraphUrls).toEqual([latest])
    expect(output).toMatch(/^Warning: .*not meant for production.*3,000 queries/m)
    expect(output.includes(`queries ${queries}, which Studio archives`)).toBe(run === 2)
    expectNoSecret('studio-secret', out, output)
    // As release 0.1.0 recorded it.
    const record = { ...readJson(out, 'deployment.json'), queryUrl: queries }
    writeFileSync(join(out, 'deployment.json'), JSON.stringify(record))
  }
  expect(calls[0]).toMatchObject({
    method: 'subgraph_deploy',
    authorization: 'Bearer studio-secret',
    params: { name: 'events', version_label: expect.stringMatching(/^v\d/) },
  })
})
