import { readTerms } from '@/chain/read-event.ts'
import { searchEventLogs } from '@/chain/read-logs.ts'
import { readStandings } from '@/chain/read-standings.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { readList } from '@/graph/paging.ts'
import { loadCopy } from '../device-copy.ts'
import { currentSource } from '../source.ts'
import {
  accountIn,
  IncompleteRoster,
  queueList,
  type RosterGuest,
  rememberGuests,
  seatList,
  toGuest,
} from './guest-rows.ts'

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

/** Asks the contract about these accounts, and keeps the rest of the list as it is. */
async function amend(eventId: Hex, guests: RosterGuest[], accounts: Hex[]): Promise<RosterGuest[]> {
  const roster = new Map(guests.map((guest) => [guest.account, guest]))
  for (const guest of await readStandings(eventId, [...new Set(accounts)])) {
    if (guest.status === 'none') roster.delete(guest.account)
    else roster.set(guest.account, { ...roster.get(guest.account), ...guest })
  }
  return [...roster.values()].sort((a, b) => a.place - b.place)
}

async function readLogged(eventId: Hex, from: number): Promise<{ named: Hex[]; isWhole: boolean }> {
  const search = await searchEventLogs(eventId, from).catch(() => undefined)
  const named = search?.logs.flatMap(({ topics }) => (topics[2] ? accountIn(topics[2]) : []))
  return { named: named ?? [], isWhole: search?.upTo !== undefined }
}

/** With no whole history to go by, a list is whole if it is as long as the contract's count. */
async function readByCount(
  eventId: Hex,
  guests: RosterGuest[],
  from: number,
): Promise<RosterGuest[]> {
  const [seen = [], door] = await Promise.all([
    loadCopy('guests', eventId),
    loadCopy('list', eventId),
  ])
  const known = [...guests.map(({ account }) => account), ...(door?.guests.keys() ?? []), ...seen]
  const [terms, remembered] = await Promise.all([readTerms(eventId), amend(eventId, guests, known)])
  if (!terms) throw new Error('The RPC node does not have this event yet.')
  if (remembered.length === terms.seats + terms.waiting) return remembered

  const { named, isWhole } = await readLogged(eventId, from)
  const roster = await amend(eventId, remembered, named)
  const missing = terms.seats + terms.waiting - roster.length
  if (missing > 0 && !isWhole) throw new IncompleteRoster(roster, missing)
  return roster
}

async function readPresent(eventId: Hex): Promise<RosterGuest[]> {
  const indexed =
    currentSource() === 'chain'
      ? undefined
      : await readIndex(eventId, undefined).catch(() => undefined)
  if (!indexed) return readByCount(eventId, [], site().startBlock)
  const { named, isWhole } = await readLogged(eventId, indexed.block + 1)
  if (isWhole || currentSource() === 'index') return amend(eventId, indexed.guests, named)
  return readByCount(eventId, indexed.guests, indexed.block + 1)
}

/**
 * Everyone with a seat, then the waitlist in order. In the present it is true to the chain even if
 * the index is behind or gone, or else it rejects with an `IncompleteRoster`.
 */
export async function readRoster(eventId: Hex, block?: number): Promise<RosterGuest[]> {
  if (block !== undefined) return (await readIndex(eventId, block)).guests
  const roster = await readPresent(eventId)
  void rememberGuests(
    eventId,
    roster.map(({ account }) => account),
  )
  return roster
}

/** For where some guests are better than none. */
export function knownGuests(error: unknown): RosterGuest[] {
  return error instanceof IncompleteRoster ? error.known : []
}
