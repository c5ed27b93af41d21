import { cpSync, readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest'
import {
  EVERY_FAULT,
  NO_FAULTS,
  passEmptyBlocks,
  startPublicNode,
} from '../../e2e/support/public-node/index.ts'
import { startAnvil } from '../local/anvil.ts'
import { deployContracts } from '../local/deploy-contracts.ts'
import { closeServer, listen } from '../ports.ts'
import { rpc } from '../rpc.ts'
import { createEvent } from '../test/events.ts'
import { readJson } from '../test/other-chain.ts'
import { scratchDir } from '../test/turnout.ts'
import { SNAPSHOT_PATH, updateSnapshot } from './update.ts'

const AN_HOUR_OF_BASE = 1800
const CAPPED = { ...NO_FAULTS, maxLogRange: 500 }

let anvil
let node
let site
let deployed
/** A folder whose snapshot holds the event "First". */
let published

beforeAll(async () => {
  anvil = await startAnvil()
  const { contract, startBlock } = await deployContracts(anvil.url)
  deployed = { rpcUrl: anvil.url, contract }
  await createEvent(deployed, 'First')
  await passEmptyBlocks(anvil.url, 3000)
  node = await startPublicNode(anvil.url, EVERY_FAULT)
  site = { chain: { id: 31337, rpcUrls: [node.url] }, contract, startBlock }
  published = scratchDir()
  await update(published)
})
beforeEach(() => node.configure(CAPPED))
afterAll(async () => {
  await node.close()
  await anvil.close()
})

async function update(folder, options = {}, config = site) {
  const lines = []
  await node.catchUp()
  node.resetCounts()
  const snapshot = await updateSnapshot(folder, config, { log: (l) => lines.push(l), ...options })
  const names = snapshot.query('{ events(orderBy: name) { name } }').events.map((e) => e.name)
  snapshot.close()
  return { ...snapshot, names, log: lines.join('\n') }
}

function copyOfPublished() {
  const folder = scratchDir()
  cpSync(published, folder, { recursive: true })
  return folder
}

const infoIn = (folder) => readJson(folder, SNAPSHOT_PATH)
const storeIn = (folder) => join(folder, 'snapshot', infoIn(folder).store.file)
const contentOf = (folder) =>
  readdirSync(join(folder, 'snapshot')).map((name) => [
    name,
    readFileSync(join(folder, 'snapshot', name), 'base64'),
  ])

test('empty blocks change only the description', async () => {
  const folder = copyOfPublished()
  await rpc(anvil.url, 'anvil_mine', [3])
  const { names, block, resumedFrom, logs } = await update(folder)
  expect({ names, logs }).toEqual({ names: ['First'], logs: 1 })
  expect(resumedFrom).toBe(infoIn(published).block.number)
  expect(block.number).toBe(Number(await rpc(anvil.url, 'eth_blockNumber')))
  expect(infoIn(folder)).toEqual({ ...infoIn(published), block })
})

test.each([
  ['a store that is cut short', (folder) => truncateSync(storeIn(folder), 100), /has 100 bytes/],
  ['a missing store', (folder) => rmSync(storeIn(folder)), /is missing/],
  ['an empty description', (folder) => truncateSync(join(folder, SNAPSHOT_PATH)), /not JSON/],
  ['a later format', { version: 2 }, /format version 2/],
  ['another chain’s', { chainId: 1 }, /another contract/],
  ['another subgraph’s', { deployment: 'QmOlder' }, /another version of the subgraph/],
  ['a store outside its folder', { store: { file: '../config.json' } }, /no valid store.file/],
])('%s is replaced from the chain, with the reason', async (_, spoil, reason) => {
  const folder = copyOfPublished()
  if (typeof spoil === 'function') spoil(folder)
  else writeFileSync(join(folder, SNAPSHOT_PATH), JSON.stringify({ ...infoIn(folder), ...spoil }))
  expect(await update(folder)).toMatchObject({
    names: ['First'],
    resumedFrom: undefined,
    log: expect.stringMatching(reason),
  })
})

test('a node that fails or serves another chain leaves the folder as it was', async () => {
  const folder = copyOfPublished()
  const closed = createServer()
  const dead = await listen(closed)
  await closeServer(closed)
  await expect(update(folder, { rpcUrl: dead })).rejects.toThrow(/could not be indexed: ECONNREF/)
  const elsewhere = { ...site, chain: { ...site.chain, id: 8453 } }
  await expect(update(folder, {}, elsewhere)).rejects.toThrow('serves chain 31337, not 8453')
  const outside = { ...site, browserIndex: { snapshot: '../index.json' } }
  await expect(update(folder, {}, outside)).rejects.toThrow("a path in the site's folder")
  expect(contentOf(folder)).toEqual(contentOf(published))

  const withSpare = { ...site, chain: { ...site.chain, rpcUrls: [dead, node.url] } }
  expect((await update(folder, {}, withSpare)).names).toEqual(['First'])
})

test('an empty folder goes on from the site as it is served', async () => {
  const server = createServer(sirv(published))
  const from = await listen(server)
  onTestFinished(() => closeServer(server))
  const folder = scratchDir()
  expect((await update(folder, { from })).resumedFrom).toBe(infoIn(published).block.number)
  expect((await update(folder)).names).toEqual(['First'])
})

test('it goes on from the last snapshot, follows a reorg, and keeps two stores', async () => {
  const folder = copyOfPublished()
  await update(folder)
  await createEvent(deployed, 'Second')
  await passEmptyBlocks(anvil.url, AN_HOUR_OF_BASE)
  await createEvent(deployed, 'Undone')
  expect((await update(folder)).names).toEqual(['First', 'Second', 'Undone'])
  expect(node.traffic.byMethod.eth_getLogs).toBe(4)
  const previous = infoIn(folder).store.file

  await rpc(anvil.url, 'anvil_reorg', [1, []])
  expect((await update(folder)).names).toEqual(['First', 'Second'])
  expect(readdirSync(join(folder, 'snapshot')).sort()).toEqual(
    ['index.json', previous, infoIn(folder).store.file].sort(),
  )
})
