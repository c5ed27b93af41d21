import { Outlet, useSearch } from '@tanstack/react-router'
import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { useTransactions } from '@/data/transactions/store.ts'
import { parseBlockNumber } from '@/domain/block-param.ts'
import { site } from '@/domain/site.ts'
import { PastFrame } from '@/features/history/PastFrame.tsx'
import { ViewedBlock } from '@/graph/viewed-block.ts'
import { useSetupProblem } from './check-setup.ts'
import { DeviceNotices } from './DeviceNotices.tsx'
import { Footer } from './Footer.tsx'
import { Header } from './Header.tsx'
import { SetupProblem } from './SetupProblem.tsx'
import { StatusNotices } from './StatusNotices.tsx'

const ConnectDialog = lazy(() => import('@/features/wallet/ConnectDialog.tsx'))
const TransactionTray = lazy(() => import('@/features/transactions/TransactionTray.tsx'))
const DemoToolbar = lazy(() => import('@/features/demo/DemoToolbar.tsx'))

export function Shell(): ReactNode {
  const blockParam = useSearch({ from: '__root__', select: (search) => search.block })
  const setupProblem = useSetupProblem()
  const choosing = useWallet((wallet) => wallet.choosing)
  const hasTransactions = useTransactions((records) => Object.keys(records).length > 0)

  return (
    <ViewedBlock value={blockParam === undefined ? undefined : parseBlockNumber(blockParam)}>
      {site().demo && (
        <aside
          aria-label="Demo controls"
          className="grid min-h-11 grid-cols-1 border-line border-b bg-sunken"
        >
          <Suspense>
            <DemoToolbar />
          </Suspense>
        </aside>
      )}
      <Header />
      {/* A full screen tall, so that the footer never jumps as content arrives. */}
      <main className="min-h-dvh pb-16">
        {setupProblem ? (
          <SetupProblem message={setupProblem} />
        ) : (
          <>
            <StatusNotices />
            <DeviceNotices />
            <PastFrame blockParam={blockParam}>
              <Outlet />
            </PastFrame>
          </>
        )}
      </main>
      <Footer />
      <Suspense>{choosing && <ConnectDialog />}</Suspense>
      <Suspense>{hasTransactions && <TransactionTray />}</Suspense>
    </ViewedBlock>
  )
}
