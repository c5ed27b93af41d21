import { sendInBatches } from '@/data/transactions/batches.ts'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/** By event, the list that was confirmed and has not been sent to its end. */
export const unfinishedLists = deviceStorage<Hex[]>('check-in-list', 1)

/** Says whether all were checked in. If not, the list is kept, over a reload too. */
export async function checkInList(eventId: Hex, accounts: Hex[]): Promise<boolean> {
  unfinishedLists.set(eventId, accounts)
  const finished = await sendInBatches({
    call: 'checkIn',
    eventId,
    accounts,
    isDue: ({ status }) => status === 'seated',
  })
  if (finished) unfinishedLists.remove(eventId)
  return finished
}
