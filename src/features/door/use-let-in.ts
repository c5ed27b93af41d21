import { use } from 'react'
import { together, turnoutCall } from '@/chain/contract.ts'
import { isMined } from '@/chain/transactions/record.ts'
import { usePresentRole } from '@/data/guests/use-role.ts'
import { shareKeyCalls } from '@/data/keys/share-key.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { useContractVersion } from '@/data/use-contract-version.ts'
import { canAdmit, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'

/**
 * Seats a waiting guest and checks them in, and says whether that was done. It is sent at once and
 * not queued, since only the contract knows that the seat is still free. Undefined where it cannot be.
 */
export function useLetIn(
  event: TurnoutEvent,
  now: number,
): ((guest: Hex) => Promise<boolean>) | undefined {
  const subject = { kind: 'let-in', eventId: event.id }
  const { busy } = useTransaction(subject)
  const hostKey = use(GuestNotesContext).keys?.hostKey
  const [role, version] = [usePresentRole(event), useContractVersion()]
  if (role !== 'host' || version !== 2 || busy || !canAdmit(event, now)) return undefined
  return async (guest) => {
    const record = await transact({
      ...subject,
      title: 'Let a waiting guest in',
      success: 'They have a seat, and are checked in.',
      calls: async () => [
        together([
          turnoutCall('admit', [event.id, [guest]]),
          turnoutCall('checkIn', [event.id, [guest]]),
          ...(await shareKeyCalls(event, hostKey, [guest])),
        ]),
      ],
    })
    return isMined(record)
  }
}
