import { toHex } from 'viem'
import type { Hex } from '../../src/domain/hex.ts'
import { isListed } from '../../src/domain/listing.ts'
import { type Mailing, TIMED } from './notice.ts'
import type { Parts } from './parts.ts'
import { ACTIVITY_FIELDS, type Activity, PERSONAL_KINDS, plan, SHARED_KINDS } from './plan.ts'
import type { BlockPointer, Moment, Reader } from './reader.ts'

const FIELDS = { start: 'eventTimestamp', end: 'endTimestamp', cutoff: 'cutoffTimestamp' }

type Sighting = BlockPointer & { time: number }

/** The index's clock is its block's, and runs on only while the chain has no newer block. */
async function withTime(reader: Reader, head: BlockPointer): Promise<Sighting | undefined> {
  const now = await reader.now()
  const time = now.block === head.number ? now.time : (await reader.header(head.number))?.timestamp
  return time === undefined ? undefined : { ...head, time }
}

function dueEvents(from: Moment, to: Moment): string {
  const windows = Object.values(TIMED).flatMap(({ from: time, offsets }) =>
    offsets.map((offset) => {
      const field = FIELDS[time]
      return `{ ${field}_gt: "${from.time - offset}", ${field}_lte: "${to.time - offset}" }`
    }),
  )
  return `{ or: [${windows.join(', ')}] }`
}

/** Queues the mail of everything up to a block. Gives the index's newest block. */
async function queueUpTo(parts: Parts, seen: Sighting, first: Moment): Promise<BlockPointer> {
  const { reader, subscriptions, outbox, site } = parts
  const done = outbox.progress()
  const from = { block: Math.max(done.block, first.block), time: Math.max(done.time, first.time) }
  const to = { block: seen.number, time: seen.time }
  const at = { hash: seen.hash }
  // An activity's id is its block's number, then its place in the block.
  const firstId = toHex(BigInt(from.block + 1) << 32n, { size: 12 })
  const kinds = [...PERSONAL_KINDS, ...SHARED_KINDS]
  if (await reader.hasSecondContract()) kinds.push('ANNOUNCE')
  const { activities, events, head } = await reader.lists<{ activities: Activity; events: object }>(
    at,
    {
      activities: [`{ id_gte: "${firstId}", kind_in: [${kinds}] }`, ACTIVITY_FIELDS],
      events: [dueEvents(from, to), ''],
    },
  )

  const since = (account: Hex): Moment | undefined => subscriptions.since(account)
  const logs = activities.filter(({ kind, account, blockNumber }) => {
    if (!PERSONAL_KINDS.includes(kind)) return true
    return (since(account.id)?.block ?? Infinity) < Number(blockNumber)
  })
  const newcomers = subscriptions.newcomers(to.block)
  const ids = new Set([
    ...logs.map(({ event }) => event.id),
    ...events.map(({ id }) => id),
    ...newcomers.map(([, event]) => event),
  ])
  const mailings: Mailing[] = []
  for (const event of await reader.events(at, [...ids])) {
    if (!isListed(site.config.site, event)) continue
    const own = logs.filter((log) => log.event.id === event.id)
    const joined = newcomers.filter(([, id]) => id === event.id).map(([account]) => account)
    mailings.push(...(await plan({ from, to, at, reader, since }, event, own, joined)))
  }
  outbox.add(mailings, to, () => {
    for (const [account] of newcomers) subscriptions.markWelcomed(account)
  })
  return head
}

/**
 * One round of following the chain, to be run with a pause between rounds. Each notes the index's
 * newest block, and the next mails what it held if the node still has that block: the pause is the
 * wait for a reorg. With no subscriber it asks nothing.
 */
export function follower(parts: Parts): () => Promise<void> {
  const { reader, subscriptions } = parts
  let next: Sighting | undefined
  return async () => {
    const seen = next
    next = undefined
    const first = subscriptions.firstSince()
    if (!first) return
    const hasHeld = seen && (await reader.header(seen.number))?.hash === seen.hash
    next = await withTime(reader, await (hasHeld ? queueUpTo(parts, seen, first) : reader.head()))
  }
}
