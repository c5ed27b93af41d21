import { readEventLogs } from '@/chain/read-logs.ts'
import { readStandings } from '@/chain/read-standings.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { readList } from '@/graph/paging.ts'
import { currentSource } from '../source.ts'
import { accountIn, queueList, type RosterGuest, seatList, toGuest } from './guest-rows.ts'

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
  if (currentSource() === 'chain') return catchUp(eventId, nothing)
  return catchUp(eventId, await readIndex(eventId, undefined).catch(() => nothing))
}
