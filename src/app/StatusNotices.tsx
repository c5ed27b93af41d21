import { useMatch } from '@tanstack/react-router'
import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { site } from '@/domain/site.ts'
import { useSync } from '@/graph/sync-state.ts'
import { Notice } from '@/ui/Notice.tsx'

const WrongNetworkNotice = lazy(() => import('@/features/wallet/WrongNetworkNotice.tsx'))

const STILL_WORKS =
  'Event links, RSVPs, check-ins and refunds still work, straight from the contract.'

function IndexNotice(): ReactNode {
  const health = useSync((sync) => sync.health)
  const refusal = useSync(({ problem }) => (problem?.kind === 'refused' ? problem.message : ''))
  if (health === 'behind') {
    return (
      <Notice tone="warn" title="Lists are running behind">
        The newest changes will show in a while. Deposits are not affected.
      </Notice>
    )
  }
  if (health === 'failed') {
    return (
      <Notice tone="warn" title="The event index has stopped with an error">
        Lists and search are out until it is repaired. {STILL_WORKS}
      </Notice>
    )
  }
  if (health === 'unreachable') {
    return (
      <Notice tone="warn" title="The event index cannot be reached">
        {navigator.onLine ? `We keep trying. ${STILL_WORKS}` : 'This device is offline.'}
        {refusal && <p className="mt-1">The subgraph in config.json answered: {refusal}</p>}
      </Notice>
    )
  }
  return null
}

/** Each notice clears by itself. */
export function StatusNotices(): ReactNode {
  // The door has its own status line. A notice that came and went would move its buttons.
  const atDoor = useMatch({ from: '/events/$id/door', shouldThrow: false })
  const isWrongNetwork = useWallet(
    ({ address, chainId }) => !!address && chainId !== site().chain.id,
  )
  return (
    <div className="page-column grid gap-2 pb-4 empty:hidden">
      {!atDoor && <IndexNotice />}
      <Suspense>{isWrongNetwork && <WrongNetworkNotice />}</Suspense>
    </div>
  )
}
