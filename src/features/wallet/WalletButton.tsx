import { lazy, type ReactNode, Suspense } from 'react'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { Button } from '@/ui/Button.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'

const AccountMenu = lazy(() => import('./AccountMenu.tsx'))

const placeholder = <Skeleton className="h-9 w-18" />

export function WalletButton(): ReactNode {
  const address = useWallet((wallet) => wallet.address)
  const restoring = useWallet((wallet) => wallet.restoring)
  if (address) {
    return (
      <Suspense fallback={placeholder}>
        <AccountMenu address={address} />
      </Suspense>
    )
  }
  if (restoring) return placeholder
  return (
    <Button
      size="sm"
      aria-label="Sign in or connect wallet"
      aria-haspopup="dialog"
      onClick={requireWallet}
    >
      Sign in
    </Button>
  )
}
