import { useSource } from '@/data/source.ts'
import { matching, useTransactions } from '@/data/transactions/store.ts'
import type { Hex } from '@/domain/hex.ts'

export type Joining = 'signing' | 'sent' | 'unseen' | 'mined'

/** How far the account's RSVP has got, from the wallet opening until the index shows it. */
export function useJoining(eventId: Hex, account: Hex | undefined): Joining | undefined {
  const indexIsDown = useSource() === 'chain'
  return useTransactions((records) => {
    const last = matching(records, account, { eventId }).findLast(
      ({ kind, state }) => kind === 'rsvp' || (kind === 'leave' && state !== 'failed'),
    )
    if (last?.kind !== 'rsvp') return undefined
    const { state, dismissed } = last
    // An index that is down would keep it pending for good.
    if (state === 'sent' || (state === 'mined' && !indexIsDown)) return state
    // A wallet may never answer. Dismissing the request is the way to try again.
    return (state === 'signing' || state === 'unseen') && !dismissed ? state : undefined
  })
}
