import { demoLabel } from '@/data/account/use-account-name.ts'
import { type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import { addressFragment } from '@/domain/address.ts'
import type { DoorList, GuestStatus } from '@/domain/door-list.ts'
import { type Hex, shortHex } from '@/domain/hex.ts'
import { type Names, searchNames } from '@/domain/name-search.ts'

export interface GuestRow {
  guest: Hex
  status: GuestStatus | 'unsent'
}

/** The list, with what this device knows laid over it. */
export function guestRows(guests: DoorList['guests'] | undefined, checkIns: CheckIn[]): GuestRow[] {
  const statuses = new Map<Hex, GuestRow['status']>(guests)
  for (const checkIn of checkIns) {
    if (isUnsent(checkIn)) statuses.set(checkIn.guest, 'unsent')
    else if (checkIn.outcome?.status === 'checked-in') statuses.set(checkIn.guest, 'checked-in')
  }
  return Array.from(statuses, ([guest, status]) => ({ guest, status }))
}

export function isIn({ status }: GuestRow): boolean {
  return status === 'checked-in' || status === 'unsent'
}

/** Fewer characters than this turn up by chance in the middle of somebody else's address. */
const SURE_LENGTH = 6

function matchesAddress(guest: Hex, text: string): boolean {
  if (text.length >= SURE_LENGTH) return guest.includes(text)
  return shortHex(guest).includes(text) || guest.startsWith(text, 2) || guest.endsWith(text)
}

/** Matches part of an address, its shortened form (`0x12ab…cd34`), or a demo account's name. */
function searchAccounts(rows: GuestRow[], query: string): GuestRow[] {
  const text = addressFragment(query)
  if (!text) return query.trim() ? [] : rows
  const [start = '', end] = text.split(/\s*\.{2,}\s*/)
  if (end !== undefined) {
    return rows.filter(
      ({ guest }) => guest.endsWith(end) && guest.slice(0, 2 + start.length).includes(start),
    )
  }
  return rows.filter(
    ({ guest }) => matchesAddress(guest, text) || demoLabel(guest)?.toLowerCase().includes(text),
  )
}

export function searchRows(rows: GuestRow[], query: string, names?: Names): GuestRow[] {
  const named = searchNames(names, query)
  const byAccount = searchAccounts(rows, query)
  if (named.size === 0) return byAccount
  return [...new Set([...rows.filter(({ guest }) => named.has(guest)), ...byAccount])]
}
