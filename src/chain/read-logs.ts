import type { Hex } from '@/domain/hex.ts'
import {
  type LogLimits,
  type LogQuery,
  type LogRead,
  type RawLog,
  readLogs,
} from '@/domain/log-reader.ts'
import { site } from '@/domain/site.ts'
import { selectorsOf } from './contract.ts'
import { knownBlocks, REORG_DEPTH } from './known-blocks.ts'
import { postRpc, readHead } from './rpc.ts'

/** How far a search goes back: 35,000 blocks on a node with a cap of 500. */
const MAX_REQUESTS = 70

export type Topics = NonNullable<LogQuery['filter']['topics']>

/** The blocks searched so far, both ends included, and their logs in order. */
interface Searched {
  from: number
  to: number
  logs: RawLog[]
  /** It went back as far as its requests allow. */
  gaveUp?: boolean
}

export interface LogSearch {
  /** Oldest first. */
  logs: RawLog[]
  /** The head, if every log that matters is in `logs`. Undefined means that older ones are unknown. */
  upTo: number | undefined
}

const limits: LogLimits = {}
const searches = new Map<string, Promise<Searched | undefined>>()

/** The one way in which the app asks for logs. */
export function readNodeLogs(query: LogQuery): Promise<LogRead> {
  return readLogs(postRpc, limits, { maxRequests: MAX_REQUESTS, ...query })
}

async function extend(known: Searched | undefined, query: LogQuery): Promise<Searched> {
  const { filter, from, until } = query
  const head = await readHead()
  let searched: Searched = { from: head + 1, to: head, logs: [] }
  if (known && known.from <= head && from <= known.to) {
    const start = Math.max(known.from, Math.min(known.to, head) - REORG_DEPTH)
    const { outcome, logs, error } = await readNodeLogs({ filter, from: start, to: head })
    const kept = known.logs.filter(({ blockNumber }) => Number(blockNumber) < start)
    if (outcome === 'complete') searched = { ...known, to: head, logs: kept.concat(logs) }
    else if (outcome !== 'out-of-requests') throw new Error(error ?? 'The RPC node is behind.')
  }
  if (searched.gaveUp || from >= searched.from || (until && searched.logs.some(until)))
    return searched

  const to = searched.from - 1
  const { outcome, logs, covered } = await readNodeLogs({ ...query, to, newestFirst: true })
  if (covered?.to !== to) return searched
  const gaveUp = outcome === 'out-of-requests'
  return { from: covered.from, to: head, logs: logs.reverse().concat(searched.logs), gaveUp }
}

/**
 * The contract's logs from the head back to `from`, or to one for which `isEnough` holds. Asked
 * again, it reads only the new blocks. Rejects if the node cannot be reached.
 */
export async function searchLogs(
  topics: Topics,
  from: number,
  isEnough?: (log: RawLog) => boolean,
): Promise<LogSearch> {
  const key = `${knownBlocks.reorgs} ${JSON.stringify(topics)}`
  const before = searches.get(key) ?? Promise.resolve(undefined)
  const filter = { address: site().contract, topics }
  const search = before.then((known) => extend(known, { filter, from, until: isEnough }))
  searches.set(
    key,
    search.catch(() => before),
  )

  const searched = await search
  const logs = searched.logs.filter(({ blockNumber }) => Number(blockNumber) >= from)
  const isWhole = searched.from <= from || (isEnough && logs.some(isEnough))
  return { logs, upTo: isWhole ? searched.to : undefined }
}

/** One event's logs, or those of some kinds. None is older than its creation. */
export function searchEventLogs(eventId: Hex, from: number, kinds?: Hex[]): Promise<LogSearch> {
  const [created] = selectorsOf('EventCreated') as [Hex]
  return searchLogs(
    [kinds ? [created, ...kinds] : null, eventId],
    from,
    ({ topics }) => topics[0] === created,
  )
}
