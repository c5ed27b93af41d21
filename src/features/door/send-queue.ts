import type { PrivateKeyAccount } from 'viem'
import { currentTime } from '@/chain/clock.ts'
import { turnoutCall } from '@/chain/contract.ts'
import { readTerms } from '@/chain/read-event.ts'
import { Failure } from '@/chain/transactions/failure.ts'
import { largestBatch } from '@/chain/transactions/largest-batch.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { allCheckIns, type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import { transact } from '@/data/transactions/transact.ts'
import type { Hex } from '@/domain/hex.ts'
import { isEarly } from './early.ts'
import { reconcileQueue } from './reconcile.ts'

export const SEND_KIND = 'door-queue'

export type SendOutcome = 'offline' | 'tried'

/** Oldest first. One whose ticket proved false waits for a person to keep it or undo it. */
export function sendable(eventId: Hex, start: number): CheckIn[] {
  return allCheckIns()
    .filter((checkIn) => checkIn.eventId === eventId && isUnsent(checkIn) && !checkIn.forged)
    .filter((checkIn) => !isEarly(checkIn, { start }, currentTime()))
    .sort((a, b) => a.at - b.at)
}

function caughtUp(): Promise<boolean> {
  return reconcileQueue().then(
    () => true,
    () => false,
  )
}

/** Sends what is queued now, in as few transactions as gas allows. The tray tells how each one went. */
export async function sendQueue(eventId: Hex, link?: PrivateKeyAccount): Promise<SendOutcome> {
  // The door's own copy of the event may be from before it was postponed.
  const [terms, isCaughtUp] = await Promise.all([readTerms(eventId).catch(() => null), caughtUp()])
  if (!terms || !isCaughtUp) return 'offline'
  const guests = (): Hex[] => sendable(eventId, terms.start).map(({ guest }) => guest)
  const untried = new Set(guests())
  const remaining = (): Hex[] => guests().filter((guest) => untried.has(guest))

  while (remaining().length > 0) {
    const record = await transact({
      kind: SEND_KIND,
      signer: link,
      eventId,
      title: 'Send check-ins',
      success: 'The check-ins are recorded.',
      calls: async (account) => {
        const batch = await largestBatch('checkIn', eventId, remaining(), account, link && true)
        if (batch.length === 0) throw new Failure('rejected', 'There is nothing left to send.')
        for (const guest of batch) untried.delete(guest)
        return [turnoutCall('checkIn', [eventId, batch])]
      },
    })
    if (!isMined(record) || !(await caughtUp())) break
  }
  return 'tried'
}
