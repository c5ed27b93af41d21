import { use } from 'react'
import { shareKeyCalls } from '@/data/keys/share-key.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { type BatchProgress, sendInBatches, useBatchProgress } from '@/data/transactions/batches.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'

export interface Decisions {
  /** Set while either is being sent. */
  progress: BatchProgress | undefined
  admit: (guests: Hex[]) => void
  decline: (guests: Hex[]) => void
}

/** A host's two answers to waiting guests. */
export function useDecisions(event: TurnoutEvent): Decisions {
  const hostKey = use(GuestNotesContext).keys?.hostKey
  const [admitting, declining] = [
    useBatchProgress('admit', event.id),
    useBatchProgress('decline', event.id),
  ]
  const job = { eventId: event.id, isDue: ({ status }: { status: string }) => status === 'waiting' }
  return {
    progress: admitting ?? declining,
    admit: (accounts) =>
      sendInBatches({
        ...job,
        call: 'admit',
        accounts,
        alongside: (batch) => shareKeyCalls(event, hostKey, batch),
      }),
    decline: (accounts) => sendInBatches({ ...job, call: 'decline', accounts }),
  }
}
