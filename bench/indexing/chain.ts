import {
  type Address,
  encodeAbiParameters,
  encodeFunctionData,
  type Hex,
  keccak256,
  parseEther,
  toHex,
  zeroAddress,
} from 'viem'
import { artifact } from '../../cli/built.ts'
import { LOCAL_CHAIN_ID, startAnvil } from '../../cli/local/anvil.ts'
import { postJson, rpc } from '../../cli/rpc.ts'
import { passEmptyBlocks } from '../../e2e/support/public-node/index.ts'
import { turnoutAbi as abi } from '../../src/generated/abi.ts'

export type RpcCall = [method: string, ...params: unknown[]]

export interface BenchEvent {
  id: Hex
  block: number
  createdAt: number
  guests: Address[]
}

export interface BenchChain {
  url: string
  contract: Address
  events: BenchEvent[]
  /** Adds events until the chain has this many logs. */
  growTo(logs: number): Promise<void>
  /** Adds a small community's traffic, thinly spread over that many blocks. Gives its logs' count. */
  spreadOver(blocks: number): Promise<number>
  /** Passes that many empty blocks, and mines one that creates an event. Gives the event's name. */
  announce(afterBlocks: number): Promise<string>
  close(): Promise<void>
}

const [RSVPS, CANCELS, CHECK_INS] = [60, 4, 35]
export const LOGS_PER_EVENT: number = 1 + RSVPS + CANCELS + CHECK_INS
/** Each event has this many first-time guests, so everyone goes to six events at any size. */
const NEWCOMERS = 10
const HOUR = 3600
const GENESIS = 1_700_000_000
const DEPOSIT = parseEther('0.01')
/** Empty blocks after the last log, so that the peers take all logs as final. */
const TAIL = 35
/** A community's month: its events, and for each the visits in which guests answer, a block each. */
const [SMALL_EVENTS, VISITS, MAX_GUESTS_A_VISIT] = [15, 8, 5]
const THEMES = ['Supper club', 'Reading group', 'Repair café', 'Night ride', 'Open studio']

export async function batch<Result>(url: string, calls: RpcCall[]): Promise<Result[]> {
  const answers = await postJson<{ result: Result; error?: { message: string } }[]>(
    url,
    calls.map(([method, ...params], id) => ({ jsonrpc: '2.0', id, method, params })),
  )
  const refusal = answers.find(({ error }) => error)?.error
  if (refusal) throw new Error(`The benchmark's chain refused a call: ${refusal.message}`)
  return answers.map(({ result }) => result)
}

function person(name: string): Address {
  return `0x${keccak256(toHex(name)).slice(-40)}`
}

const nameOf = (index: number): string => `${THEMES[index % THEMES.length]} no${index}x`

function creation(index: number, now: number): Hex {
  const start = BigInt(now + 100 * HOUR)
  const schedule = { start, end: start + BigInt(2 * HOUR), cutoff: start }
  const terms = { token: zeroAddress, deposit: DEPOSIT, beneficiary: zeroAddress, capacity: 80 }
  const details = {
    name: nameOf(index),
    description: 'An evening made for the benchmark. '.repeat(12),
    link: '',
    imageURL: '',
    location: 'The town hall',
    timeZone: 'Europe/Berlin',
  }
  const args = [toHex(index, { size: 32 }), { ...terms, schedule }, details] as const
  return encodeFunctionData({ abi, functionName: 'createEvent', args })
}

/** One block an hour holds one event: its creation, each guest's own transaction, and the door's. */
export async function startBenchChain(): Promise<BenchChain> {
  const args = ['--auto-impersonate', '--no-mining', '--prune-history', '--order', 'fifo']
  const { url, close } = await startAnvil({ timestamp: GENESIS, args })
  const nonces = new Map<Address, number>()
  const fees = { maxFeePerGas: toHex(10n ** 10n), maxPriorityFeePerGas: '0x1' }

  async function send(senders: Address[], call: object, gas: number): Promise<Hex[]> {
    const unfunded = senders.filter((from) => !nonces.has(from))
    const funds = unfunded.map((from): RpcCall => ['anvil_setBalance', from, toHex(10n ** 20n)])
    if (funds.length > 0) await batch(url, funds)
    const sends = senders.map((from): RpcCall => {
      const nonce = nonces.get(from) ?? 0
      nonces.set(from, nonce + 1)
      return [
        'eth_sendTransaction',
        { from, nonce: toHex(nonce), gas: toHex(gas), ...fees, ...call },
      ]
    })
    return batch(url, sends)
  }

  const [deployment] = await send([person('deployer')], { data: artifact('Turnout').bytecode }, 8e6)
  await rpc(url, 'evm_mine')
  const { contractAddress: to } = await rpc<{ contractAddress: Address }>(
    url,
    'eth_getTransactionReceipt',
    [deployment],
  )
  const events: BenchEvent[] = []

  function idOf(host: Address, index: number): Hex {
    return keccak256(
      encodeAbiParameters(
        [{ type: 'uint256' }, { type: 'address' }, { type: 'address' }, { type: 'uint256' }],
        [BigInt(LOCAL_CHAIN_ID), to, host, BigInt(index)],
      ),
    )
  }

  async function addEvent(index: number, block: number): Promise<void> {
    const createdAt = GENESIS + block * HOUR
    const host = person(`host ${Math.floor(index / 5)}`)
    const id = idOf(host, index)
    const guests = Array.from({ length: RSVPS }, (_, n) => person(`guest ${index * NEWCOMERS + n}`))
    const about = (functionName: 'rsvp' | 'cancelRsvp'): Hex =>
      encodeFunctionData({ abi, functionName, args: [id] })
    const arrivals = guests.slice(-CHECK_INS)
    const checkIn = encodeFunctionData({ abi, functionName: 'checkIn', args: [id, arrivals] })

    await send([host], { to, data: creation(index, createdAt) }, 300_000)
    await send(guests, { to, data: about('rsvp'), value: toHex(DEPOSIT) }, 100_000)
    await send(guests.slice(0, CANCELS), { to, data: about('cancelRsvp') }, 300_000)
    await send([host], { to, data: checkIn }, 2e6)
    await rpc(url, 'evm_mine', [createdAt])
    events.push({ id, block, createdAt, guests })
  }

  async function spreadOver(blocks: number): Promise<number> {
    const host = person('host')
    let logs = 0
    const mine = async (from: Address, call: object): Promise<void> => {
      await send([from], { to, ...call }, 300_000)
      await rpc(url, 'evm_mine')
      logs++
    }
    for (let index = 0; index < SMALL_EVENTS; index++) {
      const { timestamp } = await rpc<{ timestamp: Hex }>(url, 'eth_getBlockByNumber', [
        'latest',
        false,
      ])
      await mine(host, { data: creation(index, Number(timestamp)) })
      const data = encodeFunctionData({ abi, functionName: 'rsvp', args: [idOf(host, index)] })
      for (let visit = index * VISITS; visit < (index + 1) * VISITS; visit++) {
        const guests = 1 + (Number(keccak256(toHex(visit)).slice(0, 6)) % MAX_GUESTS_A_VISIT)
        for (let guest = 0; guest < guests; guest++)
          await mine(person(`guest ${logs}`), { data, value: toHex(DEPOSIT) })
        const next = Math.round((blocks * (visit + 1)) / (SMALL_EVENTS * VISITS))
        await passEmptyBlocks(url, next - Number(await rpc(url, 'eth_blockNumber')))
      }
    }
    return logs
  }

  let announced = 0

  /** The chain's clock is set to the real one, and the event starts before every earlier one. */
  async function announce(afterBlocks: number): Promise<string> {
    if (afterBlocks > 0) await passEmptyBlocks(url, afterBlocks, 0)
    const index = ++announced
    const now = Math.floor(Date.now() / 1000)
    await rpc(url, 'evm_setTime', [now])
    await send([person('announcer')], { to, data: creation(index, now - index * HOUR) }, 300_000)
    await rpc(url, 'evm_mine')
    return nameOf(index)
  }

  return {
    url,
    announce,
    spreadOver,
    contract: to,
    events,
    close,
    async growTo(logs) {
      let block = Number(await rpc(url, 'eth_blockNumber'))
      while (events.length * LOGS_PER_EVENT < logs) await addEvent(events.length, ++block)
      await rpc(url, 'anvil_mine', [TAIL])
    },
  }
}
