import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { toHex } from 'viem'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { postJson } from '../../cli/rpc.ts'
import { indexerOn, runCall, startProbe } from './probe.ts'
import { startProxy } from './proxy.ts'

let probe

beforeAll(async () => {
  probe = await startProbe()
})
afterAll(() => probe?.close())

async function started(options = {}) {
  const indexer = await indexerOn(probe, options)
  onTestFinished(indexer.close)
  return indexer
}

async function behind(tamper, options = {}) {
  const proxy = await startProxy(probe.url, tamper)
  onTestFinished(proxy.close)
  return started({ networks: [{ name: 'localhost', rpcUrl: proxy.url }], ...options })
}

test('a failing handler stops its subgraph alone, at the block before, until a reorg', async () => {
  const indexer = await started()
  await indexer.deploy('failing', await probe.manifestOf())
  await indexer.deploy(
    'other',
    await probe.manifestOf((_, { mapping }) => mapping.eventHandlers.shift()),
  )
  await probe.mine(runCall(['remember']))
  await probe.mine()
  const number = await probe.mine(runCall(['remember'], ['fault assert', 'no good']))
  await probe.mine(['add', 1, 1])
  await expect(indexer.lines('failing')).rejects.toThrow('no good')
  expect(await indexer.lines('other')).toHaveLength(1)
  expect(await indexer.lines('failing', number - 1)).toEqual(['1 1'])

  const { hash } = await probe.call('eth_getBlockByNumber', toHex(number), false)
  const query = `{ indexingStatusForCurrentVersion(subgraphName: "failing") {
    health fatalError { message handler deterministic block { number hash } } chains { latestBlock { number } }
  } }`
  expect(
    (await postJson(indexer.urls.status, { query })).data.indexingStatusForCurrentVersion,
  ).toEqual({
    health: 'failed',
    fatalError: {
      message: expect.stringMatching(/^Mapping aborted at .*operations.ts, line \d+.*no good/),
      handler: 'handleRun',
      deterministic: true,
      block: { number: `${number}`, hash: hash.slice(2) },
    },
    chains: [{ latestBlock: { number: `${number - 1}` } }],
  })

  await probe.call('anvil_rollback', 2)
  await probe.mine(runCall(['keccak']))
  expect(await indexer.lines('failing')).toHaveLength(2)
  expect(indexer.status('failing')).toMatchObject({ health: 'healthy', fatalError: null })
})

test('a handler without end is cut off', async () => {
  const indexer = await started({ handlerTimeoutMs: 200 })
  await indexer.deploy('endless', await probe.manifestOf())
  for (const [step, reason] of [
    [['fault loop'], 'hit the timeout of 0.2 seconds'],
    [['fault recurse', '60'], 'hit the timeout of 0.2 seconds'],
    [['fault recurse', '-1'], 'call stack'],
    [['fault ens'], 'ens.nameByHash is not supported'],
  ]) {
    const number = await probe.mine(runCall(step))
    await expect(indexer.lines('endless')).rejects.toThrow(reason)
    expect(indexer.status('endless').fatalError).toMatchObject({
      block: { number },
      deterministic: false,
    })
    await probe.call('anvil_rollback', 1)
  }
})

test('closing ends a handler that is still looping', async () => {
  const indexer = await started({ handlerTimeoutMs: 10 ** 9 })
  await indexer.deploy('endless', await probe.manifestOf())
  await probe.mine(runCall(['log', 'Looping'], ['fault loop']))
  await expect.poll(() => indexer.messages.join(), { timeout: 60_000 }).toContain('Looping')
  const waiting = expect(indexer.waitForBlock('endless', await probe.head())).rejects.toThrow(
    'closed',
  )
  await indexer.close()
  await waiting
})

test('a provider that caps ranges, answers and batches and limits the rate loses nothing', async () => {
  const manifest = await probe.manifestOf()
  const first = (await probe.head()) + 1
  const expected = []
  for (let block = 0; block < 40; block++) {
    const steps = [0, 1].map((place) => ['int +', `${block * 2}`, `${place}`])
    expected.push(`${block * 2}`, `${block * 2 + 1}`)
    await probe.mine(runCall(...steps))
  }
  const seen = new Set()
  let count = 0
  const refusal = (name, code, message) =>
    seen.add(name) && { body: { id: 1, error: { code, message } } }
  const indexer = await behind(async (request, forward) => {
    if (++count % 11 === 0) return seen.add('rate') && { status: 429, body: 'Slow down' }
    if (request.length > 3) return refusal('batch', -32600, 'Batch too large')
    if (request.method !== 'eth_getLogs') return forward()
    const [{ fromBlock, toBlock }] = request.params
    if (toBlock - fromBlock >= 10) return refusal('range', -32005, 'Use a 10 block range')
    const { body } = await forward()
    // First within a block's logs, then exactly at their end.
    const cap = fromBlock - first < 20 ? 7 : 2
    if (body.result.length > cap) seen.add('cut')
    return { body: { ...body, result: body.result.slice(0, cap) } }
  })
  await indexer.deploy('capped', manifest)
  expect(await indexer.lines('capped')).toEqual(expected)
  expect([...seen].sort()).toEqual(['batch', 'cut', 'range', 'rate'])
})

test('a rollback in the middle of a fetch is followed', async () => {
  const manifest = await probe.manifestOf()
  const kept = await probe.mine(runCall(['remember']))
  await probe.mine(runCall(['keccak']))
  let rollback
  const indexer = await behind(async (request, forward) => {
    if (request.method === 'eth_getLogs') rollback ??= probe.call('anvil_rollback', 1)
    await rollback
    return forward()
  })
  await indexer.deploy('shrunk', manifest)
  expect(await indexer.lines('shrunk', kept)).toEqual(['1 1'])
})

test('a node without traces is named in the status', async () => {
  const indexer = await behind((request, forward) =>
    request.method === 'trace_filter'
      ? { body: { id: 1, error: { code: -32601, message: 'Method not found' } } }
      : forward(),
  )
  const manifest = await probe.manifestOf((_, { mapping }) => {
    mapping.callHandlers = [{ function: 'add(uint256,uint256)', handler: 'handleCall' }]
  })
  await indexer.deploy('calls', manifest)
  await probe.mine()
  await expect(indexer.lines('calls')).rejects.toThrow('The node does not offer trace_filter')
})

test('a restart resumes, a second start is refused and a damaged index is rebuilt', async () => {
  const first = await started()
  const { dataDir } = first
  await first.deploy('kept', await probe.manifestOf())
  await probe.mine(runCall(['log', 'Handled']))
  expect(await first.lines('kept')).toEqual(['done'])
  await expect(started({ dataDir })).rejects.toThrow(`Another indexer is using ${dataDir}`)
  await first.close()

  const second = await started({ dataDir })
  expect(await second.lines('kept')).toEqual(['done'])
  expect(second.messages.join()).not.toContain('Handled')
  await second.close()

  for (const name of readdirSync(join(dataDir, 'deployments'))) {
    const path = join(dataDir, 'deployments', name)
    if (!name.endsWith('-shm'))
      writeFileSync(path, readFileSync(path).fill(0x55, 100), { flag: 'r+' })
  }
  const third = await started({ dataDir })
  expect(await third.lines('kept')).toEqual(['done'])
  expect(third.messages).toContain(
    'warn: Subgraph kept: The index is damaged. Rebuilding it from the chain.',
  )
  await third.close()

  writeFileSync(join(dataDir, 'subgraphs.json'), '{"version": 2}')
  await expect(started({ dataDir })).rejects.toThrow('has format version 2')
})
