import type { CheckIn } from '@/data/guests/check-in-queue.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'

const TITLE_LENGTH = 40

/** `time` is when the guest was let in, in Unix seconds. */
export function newCheckIn(event: TurnoutEvent, guest: Hex, time: number): CheckIn {
  const letters = [...titleOf(event)]
  const eventTitle = letters.slice(0, TITLE_LENGTH).join('') + (letters[TITLE_LENGTH] ? '…' : '')
  return { eventId: event.id, eventTitle, guest, at: Date.now(), time }
}
