import { gunzipSync } from 'node:zlib'
import { type Hex, hexToBytes, hexToString, padHex, type RpcBlock, stringToHex, toHex } from 'viem'
import { askAnvil } from './json-rpc.ts'

/** The stretches are listed in this account's code, so that any process finds them on the chain. */
const STRETCH_LIST = '0x00000000000000000000000000000000e3b7b10c'
const HASH_PREFIX = `0x${'e3'.repeat(24)}`
/** Real blocks end each stretch, since indexers and lagging backends read those near the head. */
const REAL_BLOCKS = 16

/** Anvil lacks the blocks strictly between these two. */
interface Stretch {
  after: number
  before: number
}

interface DumpedState {
  block: object
  blocks: { header: { number: Hex; timestamp: Hex } }[]
}

function madeUpHash(block: number): Hex {
  return `${HASH_PREFIX}${padHex(toHex(block), { size: 8 }).slice(2)}` as Hex
}

export function blockOfMadeUpHash(hash: string): number | undefined {
  return hash.startsWith(HASH_PREFIX) ? Number(`0x${hash.slice(HASH_PREFIX.length)}`) : undefined
}

export async function readStretches(url: string): Promise<Stretch[]> {
  const code = await askAnvil<Hex>(url, 'eth_getCode', [STRETCH_LIST, 'latest'])
  return JSON.parse(hexToString(code) || '[]')
}

function readHeader(url: string, block: number | 'latest'): Promise<RpcBlock<'latest'>> {
  return askAnvil(url, 'eth_getBlockByNumber', [block === 'latest' ? block : toHex(block), false])
}

/**
 * Moves a real anvil on by any number of empty blocks at once. Anvil is loaded with one block far
 * ahead, so it, its wallets and its indexer agree on every number. Asked directly it has no blocks
 * in between: the public node makes those up.
 */
export async function passEmptyBlocks(url: string, count: number, secondsEach = 2): Promise<void> {
  if (count < 2 * REAL_BLOCKS) return askAnvil(url, 'anvil_mine', [count, secondsEach])
  // Anvil keeps a block's state only once it has mined the next.
  await askAnvil(url, 'evm_mine')
  const last = await readHeader(url, 'latest')
  const skipped = count - REAL_BLOCKS - 1
  const stretch = { after: Number(last.number), before: Number(last.number) + skipped }
  const time = Number(last.timestamp) + Math.round(skipped * secondsEach)

  const dump = await askAnvil<Hex>(url, 'anvil_dumpState')
  const state: DumpedState = JSON.parse(gunzipSync(hexToBytes(dump)).toString())
  const model = state.blocks.find(({ header }) => header.number === last.number)!
  const place = { number: toHex(stretch.before), timestamp: toHex(time) }
  const header = { ...model.header, ...place, parentHash: madeUpHash(stretch.before - 1) }
  const stretches = JSON.stringify([...(await readStretches(url)), stretch])
  await askAnvil(url, 'anvil_setCode', [STRETCH_LIST, stringToHex(stretches)])
  const jump = {
    block: { ...state.block, ...place },
    best_block_number: stretch.before,
    blocks: [{ ...model, header }],
    accounts: {},
    transactions: [],
  }
  await askAnvil(url, 'anvil_loadState', [stringToHex(JSON.stringify(jump))])
  await askAnvil(url, 'evm_setTime', [time])
  await askAnvil(url, 'anvil_mine', [REAL_BLOCKS, Math.round(secondsEach)])
}

/** The header of a block in an empty stretch, with its time spread evenly. Null for any other. */
export async function madeUpBlock(url: string, block: number): Promise<RpcBlock<'latest'> | null> {
  const stretch = (await readStretches(url)).find((s) => s.after < block && block < s.before)
  if (!stretch) return null
  const { after, before } = stretch
  const [first, last] = await Promise.all([readHeader(url, after), readHeader(url, before)])
  const seconds = Number(last.timestamp) - Number(first.timestamp)
  const elapsed = Math.floor((seconds * (block - after)) / (before - after))
  return {
    ...first,
    number: toHex(block),
    hash: madeUpHash(block),
    parentHash: block - 1 === after ? first.hash : madeUpHash(block - 1),
    timestamp: toHex(Number(first.timestamp) + elapsed),
  }
}

/** The nearest block whose state anvil has, and which is the same as this one's. */
export async function blockWithState(url: string, block: number): Promise<number> {
  const stretch = (await readStretches(url)).find((s) => s.after <= block && block < s.before)
  return stretch ? stretch.after - 1 : block
}
