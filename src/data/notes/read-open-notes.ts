import type { Hex } from '@/domain/hex.ts'
import type { ListKeys } from '../keys/fit-keys.ts'
import { openAllAnswers, openAllNames } from './open-notes.ts'
import { readNotesAt } from './read-notes.ts'
import type { GuestNotes } from './use-guest-notes.ts'

/** Read afresh, for a file that must not lack the newest guest's name. */
export async function readOpenNotes(
  eventId: Hex,
  keys: ListKeys,
  block: number | undefined,
): Promise<Pick<GuestNotes, 'names' | 'answers'>> {
  const { notes } = await readNotesAt(eventId, block, true)
  return {
    names: await openAllNames(eventId, notes, keys.nameSeeds),
    answers: keys.hostKey && (await openAllAnswers(eventId, notes, keys.answerSeeds)),
  }
}
