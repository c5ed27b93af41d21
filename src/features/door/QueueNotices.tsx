import { useMatch } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { UnsentWarning } from '@/components/UnsentWarning.tsx'
import { isUnsent, useQueue } from '@/data/guests/check-in-queue.ts'
import { useChainRead } from '@/data/use-read.ts'
import { parseEventId } from '@/domain/hex.ts'
import { reconcileQueue } from './reconcile.ts'

/** Warns of unsent check-ins on every page but their own door, which does so itself. */
export default function QueueNotices(): ReactNode {
  const door = useMatch({ from: '/events/$id/door', shouldThrow: false })
  const checkIns = useQueue((queue) => queue.checkIns)
  // With no network there is nothing to learn, and the queue stays as it is.
  useChainRead(['check-in-queue'], () => reconcileQueue().then(() => null), { retry: false })
  const titles = new Map(
    [...checkIns.values()].filter(isUnsent).map(({ eventId, eventTitle }) => [eventId, eventTitle]),
  )
  return [...titles]
    .filter(([eventId]) => eventId !== parseEventId(door?.params.id ?? ''))
    .map(([eventId, title]) => <UnsentWarning key={eventId} eventId={eventId} eventTitle={title} />)
}
