import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import {
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  keccak256,
  maxUint256,
  pad,
  parseAbiParameters,
  toHex,
  zeroAddress,
  zeroHash,
} from 'viem'
import { artifact } from '../../cli/built.ts'
import { create2 } from '../../cli/create2.ts'
import { LOCAL_CHAIN_ID } from '../../cli/local/anvil.ts'
import { rpc } from '../../cli/rpc.ts'
import { writeSubgraphFolder } from '../../cli/subgraph-folder.ts'
import { releasedDataDir } from '../../cli/test/released.ts'
import { NO_PASS } from '../../src/domain/sealed/invitation.ts'
import { EMPTY_NOTE } from '../../src/domain/sealed/note.ts'
import { demoDollarAbi, turnoutAbi } from '../../src/generated/abi.ts'
import { GENESIS_TIME, type Rig } from './rig.ts'

export interface Transaction {
  from: Address
  data: Hex
  to?: Address
  value?: bigint
}

export const DAY = 86_400
export const people = [1, 2, 3, 4, 5, 6].map((n) => pad(toHex(0xa000 + n), { size: 20 }))
/** These have code that reverts, so native payments to them become credits. */
export const refusers = people.slice(4)

export const [ANYONE, INVITATION, APPROVAL] = [0, 1, 2]
export const EMPTY_FORM = { nameKey: zeroHash, answerKey: zeroHash, questions: '', place: '0x' }

const turnout = create2(artifact('Turnout').bytecode)
const dollar = create2(artifact('DemoDollar').bytecode)
export const contract = turnout.address
export const token = dollar.address

export function call(from: Address, functionName, args, value = 0n): Transaction {
  return { from, value, data: encodeFunctionData({ abi: turnoutAbi, functionName, args }) }
}

export function eventId(host: Address, salt: Hex): Hex {
  const types = parseAbiParameters('uint256, address, address, bytes32')
  return keccak256(encodeAbiParameters(types, [BigInt(LOCAL_CHAIN_ID), contract, host, salt]))
}

let salts = 0

/**
 * A new event's id and the call that creates it. It starts a day after `now`. With an `access`, it
 * has an empty form too.
 */
export function newEvent(host: Address, now: number, text = {}, { access, ...terms } = {}) {
  const salt = pad(toHex(++salts))
  const start = now + DAY
  const schedule = { start, end: start + 60, cutoff: start }
  const usual = { token: zeroAddress, beneficiary: zeroAddress, deposit: 5n, capacity: 9, schedule }
  const blank = { name: '', description: '', link: '', imageURL: '', location: '', timeZone: '' }
  const args = [salt, { ...usual, ...terms }, { ...blank, ...text }]
  const create =
    access === undefined
      ? call(host, 'createEvent', args)
      : call(host, 'createEventWithForm', [...args, access, zeroAddress, EMPTY_FORM])
  return { id: eventId(host, salt), schedule, create }
}

/** The argument of `join`, for an event that needs no pass and has not been rescheduled. */
export function entry(note = {}) {
  return { revision: 0, mayWait: true, pass: NO_PASS, note: { ...EMPTY_NOTE, ...note } }
}

/** Mines blocks with the transactions and at the times it is told. */
export class Chain {
  head = 0
  time = GENESIS_TIME

  constructor(readonly url: string) {}

  /** Gives the receipts, reverted ones included. */
  async mine(transactions: Transaction[], time = this.time + 12) {
    for (const { to = contract, value = 0n, ...rest } of transactions) {
      const fee = { gas: toHex(10_000_000), gasPrice: toHex(10 ** 10) }
      await rpc(this.url, 'eth_sendTransaction', [{ ...rest, ...fee, to, value: toHex(value) }])
    }
    await rpc(this.url, 'evm_mine', [time])
    this.head++
    this.time = time
    return rpc(this.url, 'eth_getBlockReceipts', [toHex(this.head)])
  }

  /** A block for each, and all must succeed. Gives the last receipt. */
  async send(...transactions: Transaction[]) {
    let receipt
    for (const transaction of transactions) {
      ;[receipt] = await this.mine([transaction])
      if (receipt?.status !== '0x1') throw new Error(`${transaction.data.slice(0, 10)} reverted`)
    }
    return receipt
  }

  async dropBlocks(depth: number) {
    await rpc(this.url, 'anvil_rollback', [depth])
    this.head -= depth
  }
}

/** The first contract's code, from the chain that its release saved. */
function firstContractCode(): Hex {
  const folder = releasedDataDir()
  const { setup } = JSON.parse(readFileSync(join(folder, 'turnout.json'), 'utf8'))
  const state = gunzipSync(readFileSync(join(folder, 'chain/state-1.json.gz')))
  return JSON.parse(state.toString()).accounts[setup.contract].code
}

/** Deploys the contract, a token that everyone holds and has approved, and the built subgraph. */
export async function setUpTurnout(rig: Rig, version: 1 | 2 = 2): Promise<Chain> {
  await rpc(rig.rpcUrl, 'evm_setAutomine', [false])
  for (const who of people) await rpc(rig.rpcUrl, 'anvil_setBalance', [who, toHex(2n ** 200n)])
  for (const who of refusers) await rpc(rig.rpcUrl, 'anvil_setCode', [who, '0x60006000fd'])

  const chain = new Chain(rig.rpcUrl)
  await chain.send({ from: people[0], ...turnout.call }, { from: people[0], ...dollar.call })
  if (version === 1) await rpc(rig.rpcUrl, 'anvil_setCode', [contract, firstContractCode()])
  for (const from of people) {
    const toToken = (functionName, args) => ({
      from,
      to: token,
      data: encodeFunctionData({ abi: demoDollarAbi, functionName, args }),
    })
    await chain.mine([
      toToken('mint', [from, 2n ** 200n]),
      toToken('approve', [contract, maxUint256]),
    ])
  }
  const source = { network: 'localhost', contract, startBlock: 1 }
  await rig.deploy(writeSubgraphFolder(join(rig.dataDir, 'subgraph'), source))
  // Until its first block is indexed, a subgraph refuses queries.
  await rig.indexed(chain.head)
  return chain
}
