import { type ReadProgress, readStandings } from '@/chain/read-standings.ts'
import type { BadRow, GuestFile, ListedGuest } from '@/domain/guest-file.ts'
import { type Hex, parseAddress } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import type { Standing } from '@/domain/standing.ts'

const NAMES_AT_ONCE = 20

export interface Preview {
  /** Those whom a check-in would admit. */
  due: Hex[]
  alreadyIn: number
  /** In the order of the list. */
  skipped: BadRow[]
}

const NO_SEAT: Partial<Record<Standing['status'], string>> = {
  none: 'Not on the guest list.',
  waiting: 'On the waitlist, with no seat.',
}

async function lookUp({ line, account: name }: ListedGuest): Promise<Hex | BadRow> {
  const bad = (reason: string): BadRow => ({ line, text: name, reason })
  if (!site().ens) return bad('This site cannot look up names. Use the 0x address.')
  try {
    const { readEnsAddress } = await import('@/chain/read-ens.ts')
    return (await readEnsAddress(name)) ?? bad('This name points to no address.')
  } catch {
    return bad('This name could not be looked up.')
  }
}

/** What checking in this list would do. It asks the contract, so it needs no index. */
export async function previewList(
  eventId: Hex,
  file: GuestFile,
  progress: ReadProgress,
): Promise<Preview> {
  const skipped = [...file.badRows]
  const lines = new Map<Hex, number>()
  for (let from = 0; from < file.guests.length; from += NAMES_AT_ONCE) {
    progress.signal?.throwIfAborted()
    const note = async (guest: ListedGuest): Promise<void> => {
      const found = parseAddress(guest.account) ?? (await lookUp(guest))
      if (typeof found === 'string') lines.set(found, guest.line)
      else skipped.push(found)
    }
    await Promise.all(file.guests.slice(from, from + NAMES_AT_ONCE).map(note))
  }

  const guests = await readStandings(eventId, [...lines.keys()], progress)
  for (const { account, status } of guests) {
    const reason = NO_SEAT[status]
    if (reason) skipped.push({ line: lines.get(account) ?? 0, text: account, reason })
  }
  return {
    due: guests.filter(({ status }) => status === 'seated').map(({ account }) => account),
    alreadyIn: guests.filter(({ status }) => status === 'checked-in').length,
    skipped: skipped.sort((a, b) => a.line - b.line),
  }
}
