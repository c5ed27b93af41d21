import { ChainMoved } from '../chain/moved.ts'
import type { Rpc, RpcRequest } from '../chain/rpc.ts'
import { type Range, Scanner } from '../chain/scanner.ts'
import {
  type Call,
  quantity,
  type RpcHeader,
  type RpcLog,
  type RpcReceipt,
  type RpcTransaction,
} from '../chain/types.ts'
import type { Block } from '../store/types.ts'
import type { Hex } from '../values/value.ts'
import type { Batch, BlockData } from './batch.ts'
import { logFilters, overlaps, scheduledBlocks, traceFilters } from './filters.ts'
import { bindingsFor, type SourceSet, wantsCalls } from './source-set.ts'

interface RpcTrace {
  readonly type: string
  readonly action: { from: Hex; to?: Hex; input?: Hex; value: Hex }
  readonly result?: { output?: Hex; gasUsed: Hex } | null
  readonly error?: string | null
  readonly blockNumber: number
  readonly blockHash: Hex
  readonly transactionHash: Hex
  readonly transactionPosition: number
  readonly traceAddress: number[]
}

type RpcBlock = RpcHeader & { readonly transactions: readonly (RpcTransaction | Hex)[] }
type Findings = Pick<BlockData, 'logs' | 'calls'>

/** Within this many blocks of the head, a node behind a load balancer may lack some. */
const RECENT_BLOCKS = 64
const SELECTOR_LENGTH = '0x12345678'.length

function callOf(trace: RpcTrace): Call[] {
  const { type, action, result, error, transactionPosition, ...place } = trace
  const { from, to, input = '', value } = action
  if (type !== 'call' || error || !result || !to || input.length < SELECTOR_LENGTH) return []
  const { output = '0x', gasUsed } = result
  const where = {
    ...place,
    blockNumber: Number(place.blockNumber),
    transactionIndex: Number(transactionPosition),
  }
  return [{ ...where, from, to: to.toLowerCase(), input, value, output, gasUsed }]
}

/** Some chains have logs that belong to the block itself, not to a transaction. */
const isOfBlock = (transactionHash: Hex, { hash }: RpcHeader): boolean =>
  transactionHash === hash || /^0x0*$/.test(transactionHash)

/** Keeps only the transactions that a handler will see, since whole blocks are large. */
function blockData(block: RpcBlock | null, { logs, calls }: Findings): BlockData {
  const found = [...logs, ...calls]
  if (!block || found.some(({ blockHash }) => blockHash !== block.hash)) throw new ChainMoved()
  const { transactions: all, ...header } = block
  const wanted = new Set(found.map(({ transactionHash }) => transactionHash))
  const transactions = new Map<Hex, RpcTransaction>()
  for (const each of all) {
    if (typeof each !== 'string' && wanted.has(each.hash)) transactions.set(each.hash, each)
  }
  for (const { transactionHash: hash, transactionIndex } of logs) {
    if (isOfBlock(hash, block)) transactions.set(hash, { hash, transactionIndex, to: null })
  }
  if (transactions.size < wanted.size) throw new ChainMoved()
  return { number: Number(block.number), header, logs, calls, transactions, receipts: new Map() }
}

/** Fetches all that some sources need from a range of blocks. */
export class Fetcher {
  readonly #rpc: Rpc
  readonly #logs: Scanner<RpcLog>
  readonly #traces: Scanner<RpcTrace>

  constructor(rpc: Rpc) {
    this.#rpc = rpc
    this.#logs = new Scanner(rpc, 'eth_getLogs')
    this.#traces = new Scanner(rpc, 'trace_filter')
  }

  /**
   * The batch may end before the range does. `head` must have been the chain's head earlier: if
   * it is still on the chain afterwards, every answer in between was about its ancestors.
   */
  async fetch(sources: SourceSet, range: Range, head: Block): Promise<Batch> {
    const { findings, to } = await this.#search(sources, range, head)
    const numbers = [...findings.keys()].filter((number) => number <= to).sort((a, b) => a - b)
    const wanted = numbers.map((number) => findings.get(number) as Findings)
    const requests = wanted.map(({ logs, calls }, at): RpcRequest => {
      return [
        'eth_getBlockByNumber',
        quantity(numbers[at] as number),
        logs.length + calls.length > 0,
      ]
    })
    const blocks = new Array<BlockData>(numbers.length)
    await this.#rpc.each<RpcBlock | null>(requests, (block, at) => {
      blocks[at] = blockData(block, wanted[at] as Findings)
    })
    await this.#addReceipts(sources, blocks)
    if ((await this.#rpc.header(head.number))?.hash !== head.hash) throw new ChainMoved()
    return { from: range.from, to, blocks }
  }

  async #search(
    sources: SourceSet,
    range: Range,
    head: Block,
  ): Promise<{ findings: Map<number, Findings>; to: number }> {
    const { from } = range
    const active = sources.all.filter((source) => overlaps(source, range))
    const scheduled = scheduledBlocks(active, range)
    const isRecent = head.number - range.to < RECENT_BLOCKS
    const findings = new Map<number, Findings>()
    const at = (number: number): Findings => {
      const entry = findings.get(number) ?? { logs: [], calls: [] }
      findings.set(number, entry)
      return entry
    }
    let { to } = scheduled
    for (const filter of logFilters(active)) {
      const found = await this.#logs.scan(filter, { from, to }, isRecent)
      to = found.to
      for (const log of found.items) {
        const listeners = sources.at(log.address.toLowerCase())
        const isWanted = !log.removed && listeners.some((each) => bindingsFor(each, log).length > 0)
        if (isWanted) at(Number(log.blockNumber)).logs.push(log)
      }
    }
    for (const filter of traceFilters(active)) {
      const found = await this.#traces.scan(filter, { from, to }, isRecent)
      to = found.to
      for (const call of found.items.flatMap(callOf)) {
        if (sources.at(call.to).some(wantsCalls)) at(call.blockNumber).calls.push(call)
      }
    }
    for (const number of [from, to, ...scheduled.numbers]) at(number)
    return { findings, to }
  }

  /** For handlers that ask for one, and to tell whether a call's transaction succeeded. */
  async #addReceipts(sources: SourceSet, blocks: readonly BlockData[]): Promise<void> {
    const needsReceipt = (log: RpcLog): boolean =>
      sources.wantsReceipts &&
      sources
        .at(log.address.toLowerCase())
        .some((source) => bindingsFor(source, log).some(({ receipt }) => receipt))
    const wanted = blocks.flatMap((block) => {
      const found = [...block.logs.filter(needsReceipt), ...block.calls]
      const hashes = new Set(found.map(({ transactionHash }) => transactionHash))
      return [...hashes]
        .filter((hash) => !isOfBlock(hash, block.header))
        .map((hash) => ({ block, hash }))
    })
    const requests = wanted.map(({ hash }): RpcRequest => ['eth_getTransactionReceipt', hash])
    await this.#rpc.each<RpcReceipt | null>(requests, (receipt, at) => {
      const block = wanted[at]?.block
      if (!receipt || receipt.blockHash !== block?.header.hash) throw new ChainMoved()
      block.receipts.set(receipt.transactionHash, receipt)
    })
  }
}
