import { Link } from '@tanstack/react-router'
import { CalendarCheck, KeyRound, LogOut } from 'lucide-react'
import type { ReactNode } from 'react'
import { loadWallet } from '@/chain/wallet/load.ts'
import { allKeyRings, forgetKeys } from '@/data/keys/key-rings.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

const FORGETTING =
  'Forget the keys to guest lists, invitations and private places? To read them here again you will need your wallet’s signature, the links, or a key that you saved.'

interface AccountDialogProps {
  address: Hex
  name: string
  onClose: () => void
}

export default function AccountDialog({ address, name, onClose }: AccountDialogProps): ReactNode {
  const hasKeys = allKeyRings().length > 0
  function forget(): void {
    const isOnlyCopy = allKeyRings().some(({ backup }) => backup === 'none')
    if (
      !confirm(
        FORGETTING +
          (isOnlyCopy ? ' One of them has no other copy, and will be lost for good.' : ''),
      )
    )
      return
    forgetKeys()
    onClose()
  }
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
        {hasKeys && (
          <Button variant="ghost" onClick={forget}>
            <KeyRound /> Forget this device’s keys
          </Button>
        )}
        <Button variant="ghost" onClick={async () => (await loadWallet()).disconnectWallet()}>
          <LogOut /> Disconnect
        </Button>
      </div>
    </Dialog>
  )
}
