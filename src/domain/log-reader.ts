import type { Hex } from './hex.ts'

/**
 * Posts a JSON-RPC call or batch in one HTTP request, and gives the parsed answer whatever its
 * status: Base names its cap in the body of a 413. Rejects if there is no such answer.
 */
export type PostRpc = (body: object) => Promise<unknown>

/** What reads have learnt about one node. Start with `{}`, and pass it to every read. */
export interface LogLimits {
  /** The most blocks that the node searches at once. */
  maxBlocks?: number
  /** A narrower range that worked where an answer was too big. It widens again. */
  blocks?: number
  refusesBatches?: boolean
}

export interface RawLog {
  address: Hex
  topics: Hex[]
  data: Hex
  blockNumber: Hex
  blockHash: Hex
  transactionHash: Hex
  logIndex: Hex
  /** Only from newer nodes. */
  blockTimestamp?: Hex
  removed?: boolean
}

export interface LogQuery<Log = RawLog> {
  filter: { address?: Hex | Hex[]; topics?: (Hex | Hex[] | null)[] }
  from: number
  /** Included. Left out, it is the head of the backend that first answers. */
  to?: number
  newestFirst?: boolean
  /** Ends the read after the request that brings a log for which this holds. */
  until?(log: Log): boolean
  /** The budget, refused requests included. Default 20. */
  maxRequests?: number
  /** Waits before a retry. */
  pause?(ms: number): Promise<unknown>
}

export interface LogRead<Log = RawLog> {
  /**
   * Only after `complete` does a missing log not exist. `found` is an early stop, and `behind`
   * means that the backends that answered lacked some of the range.
   */
  outcome: 'complete' | 'found' | 'out-of-requests' | 'behind' | 'failed'
  /** Every log of the covered blocks and no other, in the order of reading. */
  logs: Log[]
  /** Both ends are included. Undefined if no block was read. */
  covered?: { from: number; to: number }
  /** Why it `failed`. */
  error?: string
}

interface RpcAnswer {
  id?: number
  result?: unknown
  error?: { code?: number; message?: string }
}

interface Answer<Log> {
  /** NaN if it is unknown, so that every comparison with it fails. */
  head: number
  logs?: Log[]
  refusal: string
}

type Obstacle = 'busy' | 'behind' | 'block-cap' | 'too-big' | 'no-batches' | 'hopeless'

const RETRIES = 4
const FIRST_PAUSE_MS = 250
/** The commonest cap, and so the first guess at one that is not named. */
const COMMON_CAP = 10_000
const WIDEN_AFTER = 3

/** Nodes agree on no codes, so their words decide. The first match wins. */
const WORDINGS: [RegExp, Obstacle][] = [
  [/^no answer|rate.?limit|many requests|per (second|minute|day)/i, 'busy'],
  [/\b(head|latest|future)\b|header not found|unknown block|block not found/i, 'behind'],
  [/\bresults?\b|response (size|too)|logs matched|many logs|query time/i, 'too-big'],
  [/^(?=.*(range|blocks))(?=.*(limit|exceed|max|large|wide|up to|over \d))/is, 'block-cap'],
  [/batch/i, 'no-batches'],
  [/not (exist|supported|allowed)|method not found|prun|archive|unauthori/i, 'hopeless'],
  [/request|capacity|quota|credit|internal|unavailable|upstream|healthy|connect|again/i, 'busy'],
]

/** The range to try after a refusal: what the node names or suggests, or else a guess. */
function narrower(refusal: string, isCap: boolean, from: number, to: number): number {
  const width = to - from + 1
  const words = refusal.replace(/https?:\S+|,(?=\d{3})/g, '').replace(/(\d)k\b/gi, '$1000')
  const last = isCap ? Number(words.match(/\b\d+\b/g)?.at(-1)) : 0
  const named = last === from || last === to ? 0 : last
  const ends = /(0x[\da-f]+), *(0x[\da-f]+)|range (\d+)-(\d+)/i.exec(refusal)?.filter(Boolean)
  const suggested = Number(ends?.[2]) - Number(ends?.[1]) + 1
  // A node may refuse the very range that it names, as some count its ends differently.
  const hint = [named, named - 1, suggested].find((blocks) => blocks > 0 && blocks < width)
  return hint ?? Math.min(Math.ceil(width / 2), COMMON_CAP)
}

/**
 * One URL is many nodes, and one that is behind may leave out logs without a word. A batch goes to
 * one of them, so the head that comes with the logs says how far they reach.
 */
async function search<Log>(post: PostRpc, batch: boolean, filter: object): Promise<Answer<Log>> {
  const calls = [
    { jsonrpc: '2.0', id: 1, method: 'eth_blockNumber', params: [] },
    { jsonrpc: '2.0', id: 2, method: 'eth_getLogs', params: [filter] },
  ]
  try {
    const sent = batch ? post(calls) : Promise.all(calls.map((call) => post(call)))
    const answers = [await sent].flat() as RpcAnswer[]
    // A whole batch may be refused with a single error.
    const [first, second] = calls.map(({ id }) => answers.find((a) => a.id === id) ?? answers[0])
    const head = Number(first?.result ?? Number.NaN)
    const logs = second?.result
    if (Array.isArray(logs) && head >= 0) {
      // Some providers cut an answer off at a round number of logs, without a word.
      const mayBeCut = logs.length % 1000 === 0 && logs[0]?.blockNumber !== logs.at(-1)?.blockNumber
      return mayBeCut ? { head, refusal: 'Too many results.' } : { head, logs, refusal: '' }
    }
    const { code, message = 'No answer.' } = second?.error ?? first?.error ?? {}
    const isRateLimit = code === 429 || code === -32016
    return { head, refusal: isRateLimit ? `Rate limited: ${message}` : message }
  } catch (error) {
    return { head: Number.NaN, refusal: `No answer: ${(error as Error).message}` }
  }
}

function obstacleIn({ head, refusal }: Answer<unknown>, isBehind: boolean): Obstacle {
  const worded = WORDINGS.find(([pattern]) => pattern.test(refusal))?.[1]
  // A node that gives its head and refuses the search is up, so a narrower search may do.
  return worded ?? (isBehind ? 'behind' : head >= 0 ? 'too-big' : 'busy')
}

const hex = (block: number): string => `0x${block.toString(16)}`
const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))
const chainOrder = (a: RawLog, b: RawLog): number =>
  Number(a.blockNumber) - Number(b.blockNumber) || Number(a.logIndex) - Number(b.logIndex)

/** Reads the logs of a range of blocks, in pieces that the node accepts. It does not reject. */
export async function readLogs<Log extends RawLog = RawLog>(
  post: PostRpc,
  limits: LogLimits,
  query: LogQuery<Log>,
): Promise<LogRead<Log>> {
  const { filter, newestFirst, until, maxRequests = 20, pause = sleep } = query
  const read: LogRead<Log> = { outcome: 'complete', logs: [] }
  // The blocks still to read.
  let low = query.from
  let high = query.to ?? Infinity
  let blocks = limits.blocks ?? Infinity
  let laggingHead = Infinity
  let setbacks = 0
  let fullPieces = 0

  for (let requests = 0; low <= high; ) {
    requests += limits.refusesBatches ? 2 : 1
    if (requests > maxRequests) return { ...read, outcome: 'out-of-requests' }
    if (setbacks > 0) await pause(FIRST_PAUSE_MS * 2 ** (setbacks - 1))
    // With no end known, the request that finds the head may as well bring all the logs.
    const isOpen = high === Infinity
    const span = Math.min(blocks, limits.maxBlocks ?? Infinity)
    const from = newestFirst && !isOpen ? Math.max(low, high - span + 1) : low
    let to = newestFirst ? high : Math.min(high, low + span - 1, laggingHead)
    const range = { fromBlock: hex(from), toBlock: isOpen ? 'latest' : hex(to) }
    const answer = await search<Log>(post, !limits.refusesBatches, { ...filter, ...range })
    const { head, logs, refusal } = answer
    laggingHead = Infinity
    if (isOpen) {
      // A head just before the range means that nothing is new. A lower one is behind.
      if (head >= low - 1) high = head
      if (low > high) break
      to = high
    }

    const isBehind = head < to
    if (logs && head >= (newestFirst ? to : from)) {
      const end = Math.min(to, head)
      const piece = logs.filter((log) => !log.removed && Number(log.blockNumber) <= end)
      piece.sort(chainOrder)
      read.logs = read.logs.concat(newestFirst ? piece.reverse() : piece)
      read.covered = newestFirst
        ? { from, to: read.covered?.to ?? end }
        : { from: query.from, to: end }
      if (newestFirst) high = from - 1
      else low = end + 1
      if (end - from + 1 === blocks && ++fullPieces % WIDEN_AFTER === 0) blocks *= 2
      if (blocks < Infinity) limits.blocks = blocks
      setbacks = isBehind ? 1 : 0
      if (!until || !piece.some(until)) continue
      return read.outcome === 'behind' ? read : { ...read, outcome: 'found' }
    }

    const obstacle = obstacleIn(answer, isBehind)
    if ((obstacle === 'block-cap' || obstacle === 'too-big') && from < to && to < Infinity) {
      const next = narrower(refusal, obstacle === 'block-cap', from, to)
      if (obstacle === 'too-big') blocks = Math.min(blocks, next)
      else limits.maxBlocks = Math.min(limits.maxBlocks ?? Infinity, next)
      setbacks = 0
    } else if (obstacle === 'no-batches' && !limits.refusesBatches) {
      limits.refusesBatches = true
    } else if (obstacle !== 'hopeless' && ++setbacks <= RETRIES) {
      if (isBehind && head >= low) laggingHead = head
    } else if (obstacle !== 'behind') {
      return { ...read, outcome: 'failed', error: refusal }
    } else {
      read.outcome = 'behind'
      // Going backwards, the blocks that the node does have are still worth reading.
      if (!newestFirst || read.covered || !isBehind) break
      high = head
      setbacks = 0
    }
  }
  return read
}
