import { toHex, zeroHash } from 'viem'
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest'
import { demoAccounts } from '../../../cli/local/accounts.ts'
import { startAnvil } from '../../../cli/local/anvil.ts'
import { rpc } from '../../../cli/rpc.ts'
import { NO_FAULTS, passEmptyBlocks, startPublicNode } from './index.ts'

const from = demoAccounts[0].address
/** Logs once, and leaves the code `00`. */
const LOGGER = '0x60006000a060016000f3'

let anvil
const nodes = []
beforeAll(async () => {
  anvil = await startAnvil()
})
afterEach(() => Promise.all(nodes.splice(0).map((node) => node.close())))
afterAll(() => anvil.close())

async function start(options) {
  const node = await startPublicNode(anvil.url, options)
  nodes.push(node)
  const post = async (body) => {
    const response = await fetch(node.url, { method: 'POST', body: JSON.stringify(body) })
    return { status: response.status, json: await response.json().catch(() => undefined) }
  }
  return { node, post, ask: (method, ...params) => rpc(node.url, method, params) }
}

async function mineLog() {
  const hash = await rpc(anvil.url, 'eth_sendTransaction', [{ from, data: LOGGER }])
  const receipt = () => rpc(anvil.url, 'eth_getTransactionReceipt', [hash])
  await expect.poll(receipt, { timeout: 60_000 }).not.toBeNull()
  return receipt()
}

test('a lagging backend knows nothing past its head', async () => {
  const { node, ask } = await start({ ...NO_FAULTS, lagsMs: [1e9], logsPastHead: 'refuse' })
  const state = () =>
    Promise.all([
      ask('eth_blockNumber'),
      ask('eth_getBlockByNumber', 'latest', false),
      ask('eth_getBalance', from, 'latest'),
      ask('eth_getTransactionCount', from, 'pending'),
      ask('eth_call', { data: '0x4360005260206000f3' }),
    ])
  const before = await state()
  const { transactionHash, blockNumber, blockHash, contractAddress } = await mineLog()
  // Reverts unless the new contract is there.
  const needsContract = { data: `0x73${contractAddress.slice(2)}3b601d57600080fd5b` }

  expect(await state()).toEqual(before)
  expect(await ask('eth_getCode', contractAddress, 'latest')).toBe('0x')
  await expect(ask('eth_estimateGas', needsContract)).rejects.toThrow('revert')
  expect(await ask('eth_getTransactionReceipt', transactionHash)).toBeNull()
  expect(await ask('eth_getTransactionByHash', transactionHash)).toMatchObject({ blockHash: null })
  expect(await ask('eth_getBlockByNumber', blockNumber, false)).toBeNull()
  expect(await ask('eth_getBlockByHash', blockHash, false)).toBeNull()
  await expect(ask('eth_getBalance', from, blockNumber)).rejects.toThrow('header not found')
  await expect(ask('eth_getLogs', { blockHash })).rejects.toThrow('unknown block')
  const range = { address: contractAddress, fromBlock: before[0], toBlock: blockNumber }
  await expect(ask('eth_getLogs', range)).rejects.toThrow('beyond current head')
  node.configure({ logsPastHead: 'truncate' })
  expect(await ask('eth_getLogs', range)).toEqual([])

  node.configure({ lagsMs: [300] })
  await expect.poll(() => ask('eth_getLogs', range), { timeout: 60_000 }).toHaveLength(1)
  expect(Number(await ask('eth_estimateGas', needsContract))).toBeGreaterThan(21_000)
})

test('a receipt comes with a zero hash before its block is there', async () => {
  const { node, ask } = await start({ ...NO_FAULTS, earlyReceiptMs: 1e9 })
  const receipt = await mineLog()
  expect(await ask('eth_getTransactionReceipt', receipt.transactionHash)).toMatchObject({
    blockNumber: receipt.blockNumber,
    blockHash: zeroHash,
    logs: [{ blockHash: zeroHash }],
  })
  expect(await ask('eth_getBlockByNumber', receipt.blockNumber, false)).toBeNull()
  await node.catchUp()
  expect(await ask('eth_getTransactionReceipt', receipt.transactionHash)).toEqual(receipt)
})

test('one seed gives the same 429s and nulls, and another gives others', async () => {
  async function outcomes(seed) {
    const { post } = await start({ seed, rateLimitShare: 0.3, nullBlockShare: 0.3 })
    const seen = []
    while (seen.length < 30) {
      const { status, json } = await post({ method: 'eth_getBlockByNumber', params: ['0x0'] })
      seen.push(`${status} ${json.error?.code ?? json.result?.number ?? null}`)
    }
    return seen
  }
  const first = await outcomes(1)
  expect(new Set(first)).toEqual(new Set(['200 0x0', '200 null', '429 -32016']))
  expect(await outcomes(1)).toEqual(first)
  expect(await outcomes(2)).not.toEqual(first)
})

test('it caps ranges and batches, counts its traffic, and meets injected faults in turn', async () => {
  const { node, post } = await start({ rateLimitShare: 0 })
  const logs = { id: 7, method: 'eth_getLogs', params: [{ fromBlock: '0x0', toBlock: '0x1f4' }] }
  const error = { code: -32614, message: 'eth_getLogs is limited to a 500 range' }
  expect(await post(logs)).toMatchObject({ status: 413, json: { id: 7, error } })
  const id = { id: 8, method: 'eth_chainId' }
  expect((await post([logs, id])).json).toMatchObject([{ error }, { id: 8, result: '0x7a69' }])
  expect(node.traffic).toMatchObject({
    requests: 2,
    calls: 3,
    byMethod: { eth_getLogs: 2, eth_chainId: 1 },
    requestBytes: JSON.stringify(logs).length + JSON.stringify([logs, id]).length,
  })
  expect((await post(Array(11).fill(id))).json.error.code).toBe(-32014)
  expect((await post({ method: 'evm_mine' })).json.error.code).toBe(-32601)

  const head = { method: 'eth_blockNumber' }
  node.inject('eth_blockNumber', 'outage')
  const stale = node.inject('*', { head: 0 })
  expect((await post(head)).status).toBe(503)
  expect((await post(head)).json.result).toBe('0x0')
  expect(await stale.hit).toMatchObject(head)
  expect((await post(head)).json.result).toBe(await rpc(anvil.url, 'eth_blockNumber'))
})

test('millions of empty blocks form one chain with the real ones', async () => {
  const old = await mineLog()
  const first = Number(old.blockNumber)
  await passEmptyBlocks(anvil.url, 3_000_000)
  const { ask } = await start(NO_FAULTS)
  expect(Number((await mineLog()).blockNumber)).toBe(first + 3_000_001)

  const block = (number) => ask('eth_getBlockByNumber', toHex(number), false)
  const began = Number((await block(first + 1)).timestamp)
  for (const later of [2, 3, 1_500_000, 2_999_984, 2_999_985]) {
    const { hash, parentHash, timestamp } = await block(first + later)
    expect(parentHash).toBe((await block(first + later - 1)).hash)
    expect((await ask('eth_getBlockByHash', hash, false)).number).toBe(toHex(first + later))
    expect(Number(timestamp)).toBeGreaterThanOrEqual(began + 2 * (later - 1))
    expect(await ask('eth_getCode', old.contractAddress, toHex(first + later - 1))).toBe('0x00')
  }
  const filter = { address: old.contractAddress, fromBlock: '0x0' }
  expect(await ask('eth_getLogs', filter)).toMatchObject([{ blockHash: old.blockHash }])
})
