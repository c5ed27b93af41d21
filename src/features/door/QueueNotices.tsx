import { useMatch } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { parseEventId } from '@/domain/hex.ts'
import { isUnsent, useQueue } from './queue.ts'
import { followChain } from './reconcile.ts'
import { UnsentWarning } from './UnsentWarning.tsx'

// This file loads once the device has a check-in, on whatever page.
followChain()

/** Warns of unsent check-ins on every page but their own door, which does so itself. */
export default function QueueNotices(): ReactNode {
  const door = useMatch({ from: '/events/$id/door', shouldThrow: false })
  const checkIns = useQueue((queue) => queue.checkIns)
  const titles = new Map(
    [...checkIns.values()].filter(isUnsent).map(({ eventId, eventTitle }) => [eventId, eventTitle]),
  )
  return [...titles]
    .filter(([eventId]) => eventId !== parseEventId(door?.params.id ?? ''))
    .map(([eventId, title]) => <UnsentWarning key={eventId} eventId={eventId} eventTitle={title} />)
}
