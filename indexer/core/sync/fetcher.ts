import { ChainMoved } from '../chain/moved.ts'
import { blockRequest, type Rpc, type RpcRequest } from '../chain/rpc.ts'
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

type RpcBlock = RpcHeader & { readonly transactions?: readonly (RpcTransaction | Hex)[] }
type Findings = Pick<BlockData, 'logs' | 'calls'> & { needsHeader?: true }

/** Within this many blocks of the head, a node behind a load balancer may lack some, or have others. */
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

/** The header as far as it is known without a request, if that is enough. */
function partialHeader(
  number: number,
  { logs, needsHeader }: Findings,
  head: Block,
): RpcHeader | undefined {
  const known = { number: quantity(number), isPartial: true } as const
  if (needsHeader) return undefined
  if (number === head.number) {
    const { hash, parentHash, timestamp } = head
    return { ...known, hash, parentHash: parentHash ?? undefined, timestamp: quantity(timestamp) }
  }
  const [log] = logs
  // Some nodes send a time of zero. A recent block's header shows whether its logs are the chain's.
  if (!log?.blockTimestamp || !Number(log.blockTimestamp) || head.number - number < RECENT_BLOCKS)
    return undefined
  return { ...known, hash: log.blockHash, timestamp: log.blockTimestamp }
}

/** Keeps only the transactions that a handler will see, since whole blocks are large. */
function blockData(block: RpcBlock, { logs, calls }: Findings, isWhole: boolean): BlockData {
  const { transactions: all = [], ...header } = block
  const transactions = new Map<Hex, RpcTransaction>()
  for (const { blockHash, transactionHash: hash, transactionIndex: index } of [...logs, ...calls]) {
    if (blockHash !== block.hash) throw new ChainMoved()
    if (transactions.has(hash)) continue
    const transactionIndex = typeof index === 'number' ? quantity(index) : index
    transactions.set(
      hash,
      isOfBlock(hash, block)
        ? { hash, transactionIndex }
        : { hash, transactionIndex, isPartial: true },
    )
  }
  for (const each of all) {
    if (typeof each !== 'string' && transactions.has(each.hash)) transactions.set(each.hash, each)
  }
  if (isWhole && [...transactions.values()].some(({ isPartial }) => isPartial))
    throw new ChainMoved()
  return { number: Number(block.number), header, logs, calls, transactions, receipts: new Map() }
}

/** Fetches all that some sources need from a range of blocks. */
export class Fetcher {
  /** Until this is set, handlers get only what logs say of blocks and transactions. */
  wantsWholeBlocks: boolean
  readonly #rpc: Rpc
  readonly #logs: Scanner<RpcLog>
  readonly #traces: Scanner<RpcTrace>

  constructor(rpc: Rpc, wantsWholeBlocks: boolean, isQuick: boolean) {
    this.wantsWholeBlocks = wantsWholeBlocks
    this.#rpc = rpc
    this.#logs = new Scanner(rpc, 'eth_getLogs', isQuick)
    this.#traces = new Scanner(rpc, 'trace_filter')
  }

  /**
   * The batch may end before the range does. `head` must have been the chain's head earlier: if
   * it is still on the chain afterwards, every answer in between was about its ancestors.
   */
  async fetch(sources: SourceSet, range: Range, head: Block): Promise<Batch> {
    const { findings, to } = await this.#search(sources, range, head)
    const isWhole = this.wantsWholeBlocks
    const blocks: BlockData[] = []
    const requests: RpcRequest[] = []
    const wanted: Findings[] = []
    for (const [number, found] of findings) {
      if (number > to) continue
      const header = isWhole ? undefined : partialHeader(number, found, head)
      if (header) blocks.push(blockData(header, found, false))
      else {
        requests.push(blockRequest(number, isWhole && found.logs.length + found.calls.length > 0))
        wanted.push(found)
      }
    }
    await this.#rpc.eachKnown<RpcBlock>(requests, (block, at) => {
      blocks.push(blockData(block, wanted[at] as Findings, isWhole))
    })
    blocks.sort((a, b) => a.number - b.number)
    await this.#addReceipts(sources, blocks)
    if ((await this.#rpc.knownHeader(head.number)).hash !== head.hash) throw new ChainMoved()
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
    const firstRecent = head.number - RECENT_BLOCKS + 1
    const findings = new Map<number, Findings>()
    const at = (number: number): Findings => {
      const entry = findings.get(number) ?? { logs: [], calls: [] }
      findings.set(number, entry)
      return entry
    }
    let { to } = scheduled
    for (const filter of logFilters(active)) {
      const found = await this.#logs.scan(filter, { from, to }, firstRecent)
      to = found.to
      for (const log of found.items) {
        const listeners = sources.at(log.address.toLowerCase())
        const isWanted = !log.removed && listeners.some((each) => bindingsFor(each, log).length > 0)
        if (isWanted) at(Number(log.blockNumber)).logs.push(log)
      }
    }
    for (const filter of traceFilters(active)) {
      const found = await this.#traces.scan(filter, { from, to }, firstRecent)
      to = found.to
      for (const call of found.items.flatMap(callOf)) {
        if (sources.at(call.to).some(wantsCalls)) at(call.blockNumber).calls.push(call)
      }
    }
    for (const number of scheduled.numbers) at(number).needsHeader = true
    // It becomes the store's head, whose parent a query may ask for.
    if (to < head.number) at(to).needsHeader = true
    else at(to)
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
    await this.#rpc.eachKnown<RpcReceipt>(requests, (receipt, at) => {
      const block = wanted[at]?.block
      if (receipt.blockHash !== block?.header.hash) throw new ChainMoved()
      block.receipts.set(receipt.transactionHash, receipt)
    })
  }
}
