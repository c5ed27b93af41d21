import { readEventLogs } from '@/chain/read-logs.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { type Guest, readStandings } from '@/features/host/read-standings.ts'
import {
  RosterQueueDocument,
  type RosterQueueQuery,
  type RosterQueueQueryVariables,
  RosterSeatsDocument,
  type RosterSeatsQuery,
  type RosterSeatsQueryVariables,
} from '@/generated/graphql.ts'
import { type ListSpec, readList } from '@/graph/paging.ts'
import { isDown, useSync } from '@/graph/sync-state.ts'

type SeatRow = RosterSeatsQuery['rows'][number]
type QueueRow = RosterQueueQuery['rows'][number]

export interface RosterGuest extends Guest {
  /** When they got their seat or place. Only the index knows. */
  since?: number
}

/** The address at the end of a row's id or a log's topic. */
export function accountIn(hex: string): Hex {
  return `0x${hex.slice(-40)}`
}

export function seatList(
  event: Hex,
  checkedIn?: boolean,
): ListSpec<SeatRow, RosterSeatsQueryVariables> {
  const where = checkedIn === undefined ? { event } : { event, checkedIn }
  return { query: RosterSeatsDocument, where, orderBy: 'sequence' }
}

export function queueList(event: Hex): ListSpec<QueueRow, RosterQueueQueryVariables> {
  return { query: RosterQueueDocument, where: { event }, orderBy: 'place' }
}

export function toGuest(row: SeatRow | QueueRow): RosterGuest {
  const waits = 'place' in row
  return {
    account: accountIn(row.id),
    status: waits ? 'waiting' : row.checkedIn ? 'checked-in' : 'seated',
    place: waits ? Number(row.place) : 0,
    revision: Number(row.revision),
    paid: row.paid,
    since: Number(row.timestamp),
  }
}

interface Snapshot {
  guests: RosterGuest[]
  block: number
}

async function readIndex(eventId: Hex, block: number | undefined): Promise<Snapshot> {
  const seats = await readList(seatList(eventId), { block })
  const queue = await readList(queueList(eventId), { block })
  // If the chain moved between the two, the logs since the first make up for it.
  return { guests: [...seats.rows, ...queue.rows].map(toGuest), block: seats.block }
}

/** Asks the contract about everyone whom a log since the snapshot names. */
async function catchUp(eventId: Hex, { guests, block }: Snapshot): Promise<RosterGuest[]> {
  const logs = await readEventLogs(eventId, block + 1)
  const named = new Set(logs.flatMap(({ topics }) => (topics[2] ? accountIn(topics[2]) : [])))
  const roster = new Map(guests.map((guest) => [guest.account, guest]))
  for (const guest of await readStandings(eventId, [...named])) {
    if (guest.status === 'none') roster.delete(guest.account)
    else roster.set(guest.account, { ...roster.get(guest.account), ...guest })
  }
  return [...roster.values()].sort((a, b) => a.place - b.place)
}

/**
 * Everyone with a seat, then the waitlist in order. In the present it is true to the chain even if
 * the index is behind or gone.
 */
export async function readRoster(eventId: Hex, block?: number): Promise<RosterGuest[]> {
  if (block !== undefined) return (await readIndex(eventId, block)).guests
  const nothing = { guests: [], block: site().startBlock - 1 }
  if (isDown(useSync.getState().health)) return catchUp(eventId, nothing)
  return catchUp(eventId, await readIndex(eventId, undefined).catch(() => nothing))
}
