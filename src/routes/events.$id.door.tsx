import { createFileRoute } from '@tanstack/react-router'
import { type ReactNode, useEffect } from 'react'
import { DoorPage } from '@/features/door/DoorPage.tsx'

export const Route = createFileRoute('/events/$id/door')({ component: DoorRoute })

function DoorRoute(): ReactNode {
  // By the time the door needs these, the network may be gone.
  useEffect(() => {
    import('@/features/transactions/TransactionTray.tsx').catch(() => {})
    import('@/features/wallet/ConnectDialog.tsx').catch(() => {})
    import('@/features/wallet/AccountMenu.tsx').catch(() => {})
    import('@/features/wallet/WrongNetworkNotice.tsx').catch(() => {})
    import('@/features/wallet/AccountDialog.tsx').catch(() => {})
  }, [])
  return <DoorPage id={Route.useParams().id} />
}
