import { knownBlocks } from '@/chain/known-blocks.ts'
import { readStanding } from '@/chain/read-event.ts'
import { readHead } from '@/chain/rpc.ts'
import { checkSignature } from '@/chain/ticket-signature.ts'
import { findCheckIn } from '@/data/guests/check-in-queue.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import type { GuestStatus } from '@/domain/door-list.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Standing } from '@/domain/standing.ts'
import { parseTicket } from '@/domain/ticket.ts'
import { within } from '@/domain/within.ts'

export interface Verdict {
  kind:
    | 'welcome'
    | 'already-in'
    | 'not-listed'
    | 'waitlisted'
    | 'wrong-event'
    | 'forged'
    | 'unverified'
    | 'no-list'
    | 'not-a-ticket'
    | 'other-version'
    | 'damaged'
  guest?: Hex
  /** Only the chain could have settled it, so the person at the door may overrule. */
  doubtful?: boolean
  /** The ticket's signature, if it could not be checked. */
  unchecked?: Hex
}

/** How long to wait for the chain when the device already has an answer, and when it has none. */
const GLANCE_MS = 700
const PATIENCE_MS = 6000

/** A network that is known to hang must not hold up the line for each guest. */
function patience({ list, stale }: DoorListState): number {
  return list && stale ? GLANCE_MS : PATIENCE_MS
}

const kinds: Record<GuestStatus, Verdict['kind']> = {
  seated: 'welcome',
  'checked-in': 'already-in',
  waiting: 'waitlisted',
  none: 'not-listed',
}

/** A guest who is not on the device's list may have joined in the very last block. */
async function readNewest(eventId: Hex, guest: Hex, hasSeat: boolean): Promise<Standing> {
  if (!hasSeat) knownBlocks.noteChange(await readHead())
  return readStanding(eventId, guest)
}

/** Asks the contract, which knows of late RSVPs and other doors, and otherwise goes by the list. */
export async function judgeGuest(
  eventId: Hex,
  guest: Hex,
  source: DoorListState,
): Promise<Verdict> {
  const { list } = source
  const listed = list && (list.guests.get(guest) ?? 'none')
  const hasSeat = listed === 'seated' || listed === 'checked-in'
  const live = navigator.onLine
    ? await within(hasSeat ? GLANCE_MS : patience(source), readNewest(eventId, guest, hasSeat))
    : undefined
  const queued = findCheckIn({ eventId, guest })
  if (queued && queued.outcome?.status !== 'no-seat') return { kind: 'already-in', guest }
  // A backend that is behind may not know of a seat that the list has.
  const lags = hasSeat && (live?.status === 'none' || live?.status === 'waiting')
  const second = lags ? await within(GLANCE_MS, readNewest(eventId, guest, false)) : undefined
  const status = (second ?? live)?.status ?? listed
  return { kind: status ? kinds[status] : 'no-list', guest, doubtful: !live && !hasSeat }
}

/** `scanned` is undefined for a photo in which no code was found. */
export async function judgeScan(
  eventId: Hex,
  scanned: string | undefined,
  source: DoorListState,
): Promise<Verdict> {
  if (scanned === undefined) return { kind: 'damaged' }
  const reading = parseTicket(scanned)
  if (!reading.ok) return { kind: reading.problem }
  const { ticket } = reading
  // An event's id covers its chain and contract, so this catches another site's tickets too.
  if (ticket.eventId !== eventId) return { kind: 'wrong-event' }

  const [validity, verdict] = await Promise.all([
    checkSignature(ticket, patience(source)),
    judgeGuest(eventId, ticket.guest, source),
  ])
  if (validity === 'valid') return verdict
  if (validity === 'invalid') return { kind: 'forged' }
  const unchecked = ticket.signature
  if (verdict.kind !== 'welcome') return { ...verdict, unchecked }
  // With no network a smart wallet's ticket looks the same as a forgery. Neither is assumed.
  return { ...verdict, kind: 'unverified', doubtful: true, unchecked }
}
