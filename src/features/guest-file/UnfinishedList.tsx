import { type ReactNode, useReducer } from 'react'
import { BatchMeter } from '@/components/BatchMeter.tsx'
import { useBatchProgress } from '@/data/transactions/batches.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { unfinishedLists } from './check-in-list.ts'

interface UnfinishedListProps {
  eventId: Hex
  onContinue: () => void
}

/** Renders nothing unless a list is being checked in, or was stopped on the way. */
export function UnfinishedList({ eventId, onContinue }: UnfinishedListProps): ReactNode {
  const running = useBatchProgress('checkIn', eventId)
  const [, render] = useReducer((count: number) => count + 1, 0)
  if (running) return <BatchMeter verb="checked in" {...running} />
  if (!unfinishedLists.get(eventId)) return null
  function discard(): void {
    unfinishedLists.remove(eventId)
    render()
  }
  return (
    <Notice
      tone="warn"
      title="A list was not checked in to its end"
      action={
        <>
          <Button variant="primary" size="sm" onClick={onContinue}>
            Continue the list
          </Button>
          <Button variant="ghost" size="sm" onClick={discard}>
            Discard it
          </Button>
        </>
      }
    >
      Whoever is in already will be skipped.
    </Notice>
  )
}
