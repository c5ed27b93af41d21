import { randomBytes } from 'node:crypto'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { NO_FAULTS, passEmptyBlocks, startPublicNode } from '../../e2e/support/public-node/index.ts'
import { writeJson } from '../files.ts'
import { startAnvil } from '../local/anvil.ts'
import { deployContracts } from '../local/deploy-contracts.ts'
import { SNAPSHOT_PATH, updateSnapshot } from '../snapshot/update.ts'
import { writeSnapshot } from '../snapshot/write.ts'
import { problems } from '../test/doctor.ts'
import { readJson } from '../test/other-chain.ts'
import { scratchDir } from '../test/turnout.ts'
import { LARGE_SNAPSHOT_BYTES } from './snapshot.ts'

const published = scratchDir()
let anvil
let node
let info

beforeAll(async () => {
  anvil = await startAnvil()
  const { contract, startBlock } = await deployContracts(anvil.url)
  node = await startPublicNode(anvil.url, { ...NO_FAULTS, maxLogRange: 500 })
  const nativeCurrency = { name: 'Ether', symbol: 'ETH', decimals: 18 }
  const chain = { id: 31337, name: 'Test', rpcUrls: [node.url], nativeCurrency }
  const browserIndex = { snapshot: SNAPSHOT_PATH }
  const config = { version: 1, chain, contract, startBlock, subgraphUrls: [], browserIndex }
  writeJson(join(published, 'config.json'), config)
  ;(await updateSnapshot(published, config)).close()
  info = readJson(published, SNAPSHOT_PATH)
})
afterAll(() => node.close().then(anvil.close))

function problemsAfter(change) {
  const site = scratchDir()
  cpSync(published, site, { recursive: true })
  change(join(site, SNAPSHOT_PATH), join(site, 'snapshot', info.store.file))
  return problems(site)
}

test('passes a fresh snapshot, and names one that is missing, damaged or not of this chain', async () => {
  expect(await problems(published)).toBe('')
  expect(await problemsAfter((path) => rmSync(path))).toMatch(
    /^fail: .* is missing.*turnout publish/,
  )
  expect(await problemsAfter((_, store) => writeFileSync(store, '<html>'))).toMatch(
    /^fail: .* is damaged/,
  )
  const block = { ...info.block, hash: `0x${'1'.repeat(64)}` }
  expect(await problemsAfter((path) => writeJson(path, { ...info, block }))).toMatch(
    /^warn: The chain has another block/,
  )
})

test('warns of a snapshot that is too large for a phone', async () => {
  const large = gzipSync(randomBytes(LARGE_SNAPSHOT_BYTES), { level: 0 })
  expect(await problemsAfter((path) => writeSnapshot(path, info, large, info))).toMatch(
    /^warn: .*too slow on a phone. Graph Node/,
  )
})

test('warns of a stale snapshot, with what it costs a visitor', async () => {
  await passEmptyBlocks(anvil.url, 100_000)
  expect(await problems(published)).toMatch(
    /^warn: The snapshot is stale: 2 days .* 200 log searches/,
  )
})
