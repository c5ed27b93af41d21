import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parseEther } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { artifact } from '../built.ts'
import { FIRST_CONTRACT } from '../contract-code.ts'
import { create2 } from '../create2.ts'
import { demoAccounts } from '../local/accounts.ts'
import { postJson, rpc } from '../rpc.ts'
import { problems } from '../test/doctor.ts'
import { PATIENTLY, seatedGuests, send } from '../test/events.ts'
import { KEY, PAYER, readJson } from '../test/other-chain.ts'
import { startReleasedDeployment } from '../test/released.ts'
import { runTurnout, scratchDir, spawnTurnout } from '../test/turnout.ts'

const CURRENT_ADDRESS = create2(artifact('Turnout').bytecode).address
const DEPOSIT = parseEther('0.01')
const WITH_KEY = { env: { TURNOUT_PRIVATE_KEY: KEY } }
const [, earlyGuest, lateGuest, staff] = demoAccounts.map(({ address }) => address)

async function released(count) {
  const site = await startReleasedDeployment(count)
  onTestFinished(site.close)
  const { rpcUrl, indexer } = site
  return {
    ...site,
    sent: async () => Number(await rpc(rpcUrl, 'eth_getTransactionCount', [PAYER, 'pending'])),
    balance: async (account) => BigInt(await rpc(rpcUrl, 'eth_getBalance', [account, 'latest'])),
    indexed: async (name) =>
      indexer.waitForBlock(name, Number(await rpc(rpcUrl, 'eth_blockNumber'))),
  }
}

const verification = (out) =>
  ['details.json', 'Turnout.input.json'].map((file) =>
    readFileSync(join(out, 'verify', file), 'utf8'),
  )

test('the command that made a deployment of 0.1.0 updates it, and its contract takes RSVPs', async () => {
  const { out, args, config, answers, rpcUrl, ...site } = await released()
  const [subgraphUrl] = config.subgraphUrls
  await site.indexer.deploy('events', join(out, 'subgraph/subgraph.yaml'))
  await site.indexed('events')
  const before = await runTurnout(['doctor', out])
  expect(before.output).toMatch(/^warn .*first Turnout contract.*^warn .*older release/ms)
  expect(before.code).toBe(0)

  const verified = verification(out)
  // Its record has no flags, so config.json and the manifest stand in for them.
  expect(await runTurnout(['deploy', '--out', out, '--yes'])).toMatchObject({ code: 0 })
  expect(readJson(out, 'site/config.json')).toEqual(config)
  const { code, output } = await runTurnout([...args, '--out', out], WITH_KEY)
  expect(output).toMatch(/Cost +nothing.*^Warning: \w+ is the first Turnout contract/ms)
  expect([code, await site.sent()]).toEqual([0, 1])
  expect(readJson(out, 'site/config.json')).toMatchObject(config)
  expect(existsSync(join(out, 'site/index.html'))).toBe(true)
  expect(verification(out)).toEqual(verified)

  await site.indexed('events')
  expect(await problems(out)).toMatch(/^warn: \w+ is the first Turnout contract[^\n]*$/)
  for (const { data, ...request } of answers) {
    expect(await postJson(subgraphUrl, request)).toEqual({ data })
  }

  const { contract } = config
  const [{ id }] = answers[0].data.events
  const guests = [earlyGuest, lateGuest]
  await send({ rpcUrl, contract }, lateGuest, 'rsvp', [id], DEPOSIT)
  await expect.poll(() => seatedGuests(subgraphUrl, id), PATIENTLY).toEqual(guests)
  const balances = () => Promise.all([...guests, contract].map(site.balance))
  const [early, late] = await balances()
  await send({ rpcUrl, contract }, staff, 'checkIn', [id, guests])
  expect(await balances()).toEqual([early + DEPOSIT, late + DEPOSIT, 0n])
})

test('a new folder gets the current contract, and the old site keeps its own', async () => {
  const { out, args, config, ...site } = await released()
  const fresh = scratchDir()
  const anew = await runTurnout([...args, '--out', fresh, '--name', 'new'], WITH_KEY)
  expect(anew.output).toContain(`give that site's --out, or --contract ${FIRST_CONTRACT.address}`)
  expect([anew.code, await site.sent()]).toEqual([0, 2])
  expect(readJson(fresh, 'site/config.json').contract).toBe(CURRENT_ADDRESS)
  await site.indexed('new')
  expect(await problems(fresh)).toBe('')

  expect(await runTurnout([...args, '--out', out])).toMatchObject({ code: 0 })
  expect(readJson(out, 'site/config.json')).toMatchObject(config)

  // The verification files are of the current contract, and would be refused for the first.
  const back = await runTurnout([...args, '--out', fresh, '--contract', FIRST_CONTRACT.address])
  expect(back).toEqual({ code: 0, output: expect.stringContaining('verify is left out') })
  expect(readJson(fresh, 'site/config.json')).toMatchObject(config)
  expect(existsSync(join(fresh, 'verify'))).toBe(false)
})

test('a deployment that 0.1.0 left pending is finished with its transaction', async () => {
  const { interrupted, args, config, transactions, rpcUrl, ...site } = await released(1)
  await rpc(rpcUrl, 'evm_setAutomine', [false])
  await rpc(rpcUrl, 'eth_sendRawTransaction', [transactions[1]])
  const resumed = spawnTurnout([...args, '--out', interrupted], WITH_KEY)
  await expect.poll(resumed.output, PATIENTLY).toContain('Waiting for transaction')
  await rpc(rpcUrl, 'evm_mine')
  const done = { code: 0, output: expect.stringContaining('sent by an earlier run') }
  expect(await resumed.finished).toEqual(done)
  expect(await site.sent()).toBe(1)
  expect(readJson(interrupted, 'site/config.json')).toMatchObject(config)
})
