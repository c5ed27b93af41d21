import { Link } from '@tanstack/react-router'
import { Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { ZERO_ADDRESS } from '@/domain/hex.ts'
import { isListedHost } from '@/domain/listing.ts'
import { site } from '@/domain/site.ts'
import { TimeTravelButton } from '@/features/history/TimeTravelButton.tsx'
import { WalletButton } from '@/features/wallet/WalletButton.tsx'
import { buttonClass } from '@/ui/Button.tsx'
import { Logo } from '@/ui/Logo.tsx'

export function Header(): ReactNode {
  const mayHost = useWallet(({ address = ZERO_ADDRESS }) => isListedHost(site().site, address))
  return (
    <header className="page-column flex min-h-16 flex-wrap items-center justify-end gap-1 py-2 sm:gap-2">
      <div className="flex flex-1 basis-26">
        <Link to="/" className="rounded-lg">
          <Logo site={site().site} />
        </Link>
      </div>
      <TimeTravelButton />
      {mayHost && (
        <Link
          to="/new"
          search={{ block: undefined }}
          className={buttonClass({ variant: 'ghost', size: 'sm', className: 'max-sm:px-2.5' })}
        >
          <Plus />
          <span className="max-sm:sr-only">Create event</span>
        </Link>
      )}
      <WalletButton />
    </header>
  )
}
