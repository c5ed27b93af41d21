// An event's text and form are logged and not stored, so without an index they must be searched for.
import { blockAtTime, type DatedBlock } from '@/domain/block-at-time.ts'
import type { EventDetails, EventForm } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { decodeLogs, selectorsOf } from './contract.ts'
import { knownBlocks } from './known-blocks.ts'
import { readPolicy } from './read-event.ts'
import { type LogSearch, readNodeLogs, searchLogs, type Topics } from './read-logs.ts'
import { findHeader, readHead } from './rpc.ts'

/** So few blocks take fewer requests to search than a block takes to find by its time. */
const NEAR_BLOCKS = 2000

export interface DetailsSearch {
  /** The newest that were logged in the blocks searched. */
  details: EventDetails | undefined
  form: EventForm | undefined
  /** Set if the search left nothing open: nothing newer exists up to this block. */
  upTo: number | undefined
}

async function dated(block: number | 'latest'): Promise<DatedBlock> {
  const header = await findHeader(block)
  if (!header) throw new Error(`The RPC node lacks block ${block}.`)
  return header
}

async function searchAtTime(topics: Topics, from: number, time: number): Promise<LogSearch> {
  const [first, head] = await Promise.all([dated(from), dated('latest')])
  const block = await blockAtTime(time, first, head, dated)
  if (!block) return { logs: [], upTo: head.number }
  // Backwards, since several blocks can share a time.
  const { logs } = await readNodeLogs({
    filter: { address: site().contract, topics },
    from,
    to: block.number,
    newestFirst: true,
    until: () => true,
  })
  return { logs: logs.slice(0, 1), upTo: logs.length > 0 ? head.number : undefined }
}

/** The first contract does not store when it logged, so there only what is near can be found. */
async function searchNewest(topics: Topics, from: number, loggedAt?: number): Promise<LogSearch> {
  const fromHead = (): Promise<LogSearch> => searchLogs(topics, from, () => true)
  if (!loggedAt || (knownBlocks.newest || (await readHead())) - from <= NEAR_BLOCKS)
    return fromHead()
  return searchAtTime(topics, from, loggedAt).catch(fromHead)
}

export async function searchDetails(id: Hex, from: number): Promise<DetailsSearch> {
  const { detailsAt, formAt } = (await readPolicy(id)) ?? {}
  const searches = await Promise.all([
    searchNewest([selectorsOf('EventCreated', 'DetailsEdited'), id], from, detailsAt),
    ...(formAt ? [searchNewest([selectorsOf('FormSet'), id], from, formAt)] : []),
  ])
  const [text, form] = searches.map(({ logs }) => decodeLogs(logs).at(-1)?.args)
  const reached = Math.min(...searches.map(({ upTo }) => upTo ?? -1))
  return {
    details: text && 'details' in text ? text.details : undefined,
    form: form && 'form' in form ? form.form : undefined,
    upTo: reached < 0 ? undefined : reached,
  }
}
