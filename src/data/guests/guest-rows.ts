import type { Guest } from '@/chain/read-standings.ts'
import type { Hex } from '@/domain/hex.ts'
import { readName } from '@/domain/person-name.ts'
import type { Standing } from '@/domain/standing.ts'
import {
  RosterQueueDocument,
  type RosterQueueQuery,
  type RosterQueueQueryVariables,
  RosterSeatsDocument,
  type RosterSeatsQuery,
  type RosterSeatsQueryVariables,
} from '@/generated/graphql.ts'
import type { ListSpec } from '@/graph/paging.ts'
import { loadCopy, saveCopy } from '../device-copy.ts'

type SeatRow = RosterSeatsQuery['rows'][number]
type QueueRow = RosterQueueQuery['rows'][number]

export interface RosterGuest extends Guest {
  /** When they got their seat or place. Only the index knows. */
  since?: number
  /** Set if they chose to show everyone a name. Only the index knows. */
  publicName?: string
}

/** The contract counts more guests than could be named. */
export class IncompleteRoster extends Error {
  override name = 'IncompleteRoster'

  constructor(
    readonly known: RosterGuest[],
    readonly missing: number,
  ) {
    super(`${missing} guests cannot be listed.`)
  }
}

/** Notes on the device who has been on an event's list, for when the index is gone. */
export async function rememberGuests(eventId: Hex, accounts: Hex[]): Promise<void> {
  const before = (await loadCopy('guests', eventId)) ?? []
  const all = new Set([...before, ...accounts])
  if (all.size > before.length) await saveCopy('guests', eventId, [...all])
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

/** A seat's row says whether the guest is checked in. A waitlist's row has no such field. */
export function toStanding(row: {
  revision: string
  paid: boolean
  checkedIn?: boolean
}): Standing {
  const status = 'checkedIn' in row ? (row.checkedIn ? 'checked-in' : 'seated') : 'waiting'
  return { status, revision: Number(row.revision), paid: row.paid }
}

export function toGuest(row: SeatRow | QueueRow): RosterGuest {
  const place = 'place' in row ? Number(row.place) : 0
  const known = { since: Number(row.timestamp), publicName: readName(row.publicName) }
  return { ...toStanding(row), account: accountIn(row.id), place, ...known }
}

export function publicNames(guests: readonly RosterGuest[]): Map<Hex, string> {
  return new Map(
    guests.flatMap(({ account, publicName }) => (publicName ? [[account, publicName]] : [])),
  )
}
