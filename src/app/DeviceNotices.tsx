import { type ReactNode, Suspense } from 'react'
import { useQueue } from '@/data/guests/check-in-queue.ts'
import { savedTickets } from '@/features/ticket/saved-tickets.ts'
import { useSync } from '@/graph/sync-state.ts'
import { optional } from './optional.ts'

const QueueNotices = optional(() => import('@/features/door/QueueNotices.tsx'))
const OfflineTickets = optional(() => import('@/features/ticket/OfflineTickets.tsx'))

/** What this device alone holds: check-ins to send, and tickets when nothing else can show them. */
export function DeviceNotices(): ReactNode {
  const hasCheckIns = useQueue(({ checkIns }) => checkIns.size > 0)
  const unreachable = useSync(({ health }) => health === 'unreachable')
  return (
    <div className="page-column grid grid-cols-1 gap-2 pb-4 empty:hidden">
      <Suspense>{hasCheckIns && <QueueNotices />}</Suspense>
      <Suspense>{unreachable && savedTickets().length > 0 && <OfflineTickets />}</Suspense>
    </div>
  )
}
