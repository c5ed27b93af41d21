import type { Hex } from '@/domain/hex.ts'
import type { Standing } from '@/domain/standing.ts'
import { readStanding } from './read-event.ts'
import { READS_A_CALL } from './read-turnout.ts'

export interface Guest extends Standing {
  account: Hex
  /** Orders the waitlist. Zero with a seat. */
  place: number
}

export interface ReadProgress {
  signal?: AbortSignal
  /** Gets the share that is done, from 0 to 1. */
  onProgress?: (share: number) => void
}

/** Where each account stands, from the contract itself, in the order given. */
export async function readStandings(
  eventId: Hex,
  accounts: readonly Hex[],
  { signal, onProgress }: ReadProgress = {},
): Promise<Guest[]> {
  const guests: Guest[] = []
  while (guests.length < accounts.length) {
    signal?.throwIfAborted()
    onProgress?.(guests.length / accounts.length)
    const some = accounts.slice(guests.length, guests.length + READS_A_CALL)
    const read = async (account: Hex): Promise<Guest> => ({
      ...(await readStanding(eventId, account)),
      account,
    })
    guests.push(...(await Promise.all(some.map(read))))
  }
  return guests
}
