import { decodeLogs, selectorsOf } from '@/chain/contract.ts'
import { knownBlocks, REORG_DEPTH } from '@/chain/known-blocks.ts'
import { searchEventLogs } from '@/chain/read-logs.ts'
import { type Hex, lowerHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { NotesDocument } from '@/generated/graphql.ts'
import { readList } from '@/graph/paging.ts'
import { type Copies, type LoggedNote, loadCopy, saveCopy } from '../device-copy.ts'
import { accountIn } from '../guests/guest-rows.ts'
import { LOGS_PER_BLOCK } from '../guests/read-changes.ts'
import { currentSource } from '../source.ts'

export type Notes = Copies['notes']

/** Lays the index's notes from a block on over `notes`, and gives the block that it has reached. */
async function addIndexed(
  eventId: Hex,
  notes: Map<Hex, LoggedNote>,
  from: number,
  block?: number,
): Promise<number> {
  const where = { event: eventId, sequence_gte: String(BigInt(from) * LOGS_PER_BLOCK) }
  const listing = await readList({ query: NotesDocument, where, orderBy: 'sequence' }, { block })
  for (const { id, name, answers, guestKey, sharedKey } of listing.rows) {
    notes.set(accountIn(id), { name, answers, guestKey, sharedKey: sharedKey ?? undefined })
  }
  return listing.block
}

/** The same from the logs. Undefined if older ones were out of reach. */
async function addLogged(
  eventId: Hex,
  notes: Map<Hex, LoggedNote>,
  from: number,
): Promise<number | undefined> {
  const { logs, upTo } = await searchEventLogs(eventId, from, selectorsOf('NoteSet', 'KeyShared'))
  for (const { eventName, args } of decodeLogs(logs)) {
    if (!('guest' in args)) continue
    const guest = lowerHex(args.guest)
    const before = notes.get(guest)
    if (eventName === 'NoteSet') {
      const { name, answers, guestKey } = args.note
      notes.set(guest, { name, answers, guestKey, sharedKey: before?.sharedKey })
    } else if (eventName === 'KeyShared' && before) {
      notes.set(guest, { ...before, sharedKey: args.sealedKey })
    }
  }
  return upTo
}

function isSame(a: LoggedNote, b: LoggedNote | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b)
}

async function catchUp(
  eventId: Hex,
  before: Notes | undefined,
  asksChain: boolean,
): Promise<Notes> {
  const from = before?.searchFrom ?? site().startBlock
  const notes = new Map(before?.notes)
  const indexed =
    currentSource() === 'chain'
      ? undefined
      : await addIndexed(eventId, notes, from).catch(() => undefined)
  const logged =
    indexed === undefined || asksChain
      ? await addLogged(eventId, notes, Math.max(from, (indexed ?? -1) + 1)).catch(() => undefined)
      : undefined
  const reached = logged ?? indexed
  if (reached === undefined && notes.size === 0) throw new Error('The notes cannot be read.')

  const searchFrom = Math.max(from, (reached ?? 0) - REORG_DEPTH)
  if (before && [...notes].every(([guest, note]) => isSame(note, before.notes.get(guest)))) {
    return { ...before, searchFrom }
  }
  const after = { notes, searchFrom, changedAt: Date.now() }
  await saveCopy('notes', eventId, after)
  return after
}

/** The last reading of each event, so that the next asks only for what is new. */
const readings = new Map<string, Promise<Notes | undefined>>()

/**
 * Every guest's sealed note now: the device's copy, brought up to date by the index or the logs.
 * Rejects if none of them has any.
 */
export function readNotes(eventId: Hex, asksChain = currentSource() !== 'index'): Promise<Notes> {
  const key = `${eventId} ${knownBlocks.reorgs}`
  const before = readings.get(key) ?? loadCopy('notes', eventId)
  const reading = before.then((notes) => catchUp(eventId, notes, asksChain))
  readings.set(
    key,
    reading.catch(() => before),
  )
  return reading
}

async function readPastNotes(eventId: Hex, block: number): Promise<Notes> {
  const notes = new Map<Hex, LoggedNote>()
  await addIndexed(eventId, notes, 0, block)
  return { notes, searchFrom: block, changedAt: block }
}

/** `block` is undefined for the present. */
export function readNotesAt(
  eventId: Hex,
  block: number | undefined,
  asksChain: boolean,
): Promise<Notes> {
  return block === undefined ? readNotes(eventId, asksChain) : readPastNotes(eventId, block)
}
