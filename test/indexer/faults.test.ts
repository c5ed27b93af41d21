// TURNOUT_FAULTS=long kills the indexer 100 times. TURNOUT_SEED picks another run.

import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { postJson } from '../../cli/rpc.ts'
import { spawnTurnout } from '../../cli/test/turnout.ts'
import { FileStoreReader } from '../../indexer/node/adapters/database.ts'
import { indexerOn, runCall, startProbe } from './probe.ts'
import { startProxy } from './proxy.ts'

const KILLS = process.env.TURNOUT_FAULTS === 'long' ? 100 : 8
const SEED = Number(process.env.TURNOUT_SEED ?? 1)
const MAX_REORG = 50

/** Whole numbers below a limit, from the minimal standard generator. */
function randomFrom(seed: number) {
  let state = (seed * 7919) % 0x7fffffff || 1
  return (limit: number) => {
    state = (state * 48271) % 0x7fffffff
    return state % limit
  }
}

function unreliable(random, counts) {
  const faults = {
    error: () => ({ body: { id: 1, error: { code: -32000, message: 'Try again' } } }),
    outage: () => ({ status: 502, body: 'Bad gateway' }),
    drop: () => ({ drop: true }),
    stall: () => undefined,
    halfAnswer: (body) => ({
      body: JSON.stringify(body).slice(0, JSON.stringify(body).length / 2),
    }),
    halfBatch: (body) => ({ body: Array.isArray(body) ? body.slice(body.length / 2) : body }),
  }
  const names = Object.keys(faults)
  return async (_, forward) => {
    const name = names[random(names.length * 12)]
    const answer = await forward()
    if (!name) return answer
    counts[name] = (counts[name] ?? 0) + 1
    return faults[name](answer.body)
  }
}

test(`killed ${KILLS} times amid reorgs and RPC faults, the index equals a clean one (seed ${SEED})`, {
  timeout: KILLS * 60_000,
}, async () => {
  const random = randomFrom(SEED)
  const timing = randomFrom(SEED + 2)
  const probe = await startProbe()
  onTestFinished(probe.close)
  const clean = await indexerOn(probe, { freshInstances: true })
  onTestFinished(clean.close)
  const counts = { kills: 0, deepest: 0 }
  const proxy = await startProxy(probe.url, unreliable(randomFrom(SEED + 1), counts))
  onTestFinished(proxy.close)
  const manifest = await probe.manifestOf((_, { mapping }) => {
    mapping.callHandlers = [{ function: 'add(uint256,uint256)', handler: 'handleCall' }]
    mapping.blockHandlers = [{ handler: 'handleBlock', filter: { kind: 'polling', every: 7 } }]
  })
  const start = (await probe.head()) + 1

  const anyCall = () =>
    [
      ['add', random(4), random(1000)],
      ['addInside', random(4), random(1000), random(2) === 0],
      random(4) === 0 ? ['spawn'] : runCall(['store sample']),
      random(3) === 0 ? ['pokeAll', random(1000)] : runCall(['store remove', 'Sample', '0x01']),
      runCall(['remember'], ['store get', 'Bucket', `${random(4)}`]),
      // The larger number makes a commit that another thread writes.
      runCall(['store count', random(2) === 0 ? '1000' : '3']),
    ][random(6)]
  const grow = async (blocks) => {
    for (let left = blocks; left > 0; left--) {
      await probe.mine(...Array.from({ length: Math.max(0, random(6) - 2) }, anyCall))
    }
  }
  const reorg = async (depth) => {
    counts.deepest = Math.max(counts.deepest, depth)
    await probe.call('anvil_rollback', depth)
    await grow(depth + random(3))
  }
  const dataDir = join(probe.folder, 'battered')
  const launch = async () => {
    const flags = ['--rpc', proxy.url, '--data-dir', dataDir, '--port', '0', '--rpc-timeout', '0.3']
    const running = spawnTurnout(['index', manifest, ...flags])
    onTestFinished(() => void running.child.kill('SIGKILL'))
    const url = new Promise((resolve, reject) => {
      running.child.stdout.on('data', () => {
        const found = /Subgraph +(http\S+)\n/.exec(running.output())
        if (found) resolve(found[1])
      })
      running.finished.then(({ output }) => reject(new Error(output)))
    })
    url.catch(() => {})
    return { ...running, url }
  }
  const reachHead = async ({ url, output }) => {
    const { hash } = await probe.call('eth_getBlockByNumber', 'latest', false)
    const indexed = async () =>
      (await postJson(await url, { query: '{ _meta { block { hash } } }' })).data?._meta.block.hash
    // The output explains a failure.
    const state = async () => ({ hash: await indexed(), output: output() })
    await expect
      .poll(state, { timeout: 150_000, interval: 100 })
      .toEqual({ hash, output: expect.any(String) })
  }

  await grow(MAX_REORG + 5)
  for (; counts.kills < KILLS; counts.kills++) {
    const running = await launch()
    const isDeep = counts.kills % 8 === 3
    // Most kills land while it indexes, and some while it starts.
    if (isDeep || timing(3) === 0) await reachHead(running)
    else if (timing(4) > 0) await running.url
    const depth = isDeep ? MAX_REORG : timing(2) * (1 + timing(12))
    const change = depth > 0 ? reorg(depth) : grow(1 + timing(8))
    if (timing(2) === 0) await change
    await sleep(timing(400))
    running.child.kill('SIGKILL')
    const [{ code, output }] = await Promise.all([running.finished, change])
    expect(code, output).toBeNull()
    expect(output).not.toMatch(/damaged|Stopped/)
  }
  const last = await launch()
  await reachHead(last)
  last.child.kill('SIGINT')
  expect((await last.finished).code).toBe(0)

  const head = await probe.head()
  const { deployment } = await clean.deploy('clean', manifest)
  await clean.waitForBlock('clean', head)
  const [battered, reference] = [dataDir, clean.dataDir].map(
    (folder) => new FileStoreReader(join(folder, 'deployments', `${deployment}.sqlite`)),
  )
  for (let block = start; block <= head; block++) {
    expect(JSON.stringify(battered.dump(block)), `block ${block}`).toBe(
      JSON.stringify(reference.dump(block)),
    )
  }
  expect(battered.records('source')).toEqual(reference.records('source'))
  expect(reference.records('source').length).toBeGreaterThan(0)
  console.log({ ...counts, blocks: head, entities: reference.entityCount() })
  battered.close()
  reference.close()
})
