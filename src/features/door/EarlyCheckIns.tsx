import { type ReactNode, useEffect } from 'react'
import { type CheckIn, saveCheckIns } from '@/data/guests/check-in-queue.ts'
import { plural } from '@/domain/plural.ts'
import { useSync } from '@/graph/sync-state.ts'
import { timeOf } from './early.ts'
import { UnsendableNotice } from './UnsendableNotice.tsx'

/** Queued check-ins that were made too long before the start to be sent. */
export function EarlyCheckIns({ early }: { early: CheckIn[] }): ReactNode {
  const knowsTime = useSync(({ chainHead }) => !!chainHead)
  // Fixed once seen, so that no later change of either clock makes them sendable.
  useEffect(() => {
    const undated = knowsTime ? early.filter(({ time }) => time === undefined) : []
    saveCheckIns(undated.map((checkIn) => ({ ...checkIn, time: timeOf(checkIn) })))
  }, [early, knowsTime])
  return (
    <UnsendableNotice
      checkIns={early}
      title={`${plural(early.length, 'check-in')} from well before the start`}
    >
      A try-out, or a date that was put off, must not count as coming, so this door will not send{' '}
      {early.length === 1 ? 'it' : 'them'}. Scan those guests again when they come.
    </UnsendableNotice>
  )
}
