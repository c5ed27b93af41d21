import { useMatch } from '@tanstack/react-router'
import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { site } from '@/domain/site.ts'
import { useSync } from '@/graph/sync-state.ts'
import { Notice } from '@/ui/Notice.tsx'
import { optional } from './optional.ts'
import { STILL_WORKS } from './still-works.ts'

const WrongNetworkNotice = lazy(() => import('@/features/wallet/WrongNetworkNotice.tsx'))
const IndexNotice = optional(() => import('./IndexNotice.tsx'))

/** The notice of an outage is not loaded on demand, since the network may be what is out. */
function IndexStatus(): ReactNode {
  const health = useSync((sync) => sync.health)
  const refusal = useSync(({ problem }) => (problem?.kind === 'refused' ? problem.message : ''))
  const isDownloading = useSync((sync) => sync.browserIndex?.phase === 'downloading')
  if (isDownloading || health === 'behind' || health === 'failed') return <IndexNotice />
  return (
    health === 'unreachable' && (
      <Notice tone="warn" title="The event index cannot be reached">
        {navigator.onLine ? `We keep trying. ${STILL_WORKS}` : 'This device is offline.'}
        {refusal && <p className="mt-1">The subgraph in config.json answered: {refusal}</p>}
      </Notice>
    )
  )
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
      <Suspense>{!atDoor && <IndexStatus />}</Suspense>
      <Suspense>{isWrongNetwork && <WrongNetworkNotice />}</Suspense>
    </div>
  )
}
