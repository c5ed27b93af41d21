import { Link } from '@tanstack/react-router'
import { CalendarCheck, LogOut } from 'lucide-react'
import type { ReactNode } from 'react'
import { loadWallet } from '@/chain/wallet/load.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

interface AccountDialogProps {
  address: Hex
  name: string
  onClose: () => void
}

export default function AccountDialog({ address, name, onClose }: AccountDialogProps): ReactNode {
  return (
    <Dialog title={name} onClose={onClose}>
      <p translate="no" className="mb-4 font-mono text-muted text-xs">
        {address}
      </p>
      <div className="grid gap-2">
        <Link
          to="/accounts/$address"
          params={{ address }}
          onClick={onClose}
          className={buttonClass({ variant: 'primary' })}
        >
          <CalendarCheck /> Your events and money
        </Link>
        <CopyButton text={address}>Copy address</CopyButton>
        <Button variant="ghost" onClick={async () => (await loadWallet()).disconnectWallet()}>
          <LogOut /> Disconnect
        </Button>
      </div>
    </Dialog>
  )
}
