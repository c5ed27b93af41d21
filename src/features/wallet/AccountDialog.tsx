import { Link } from '@tanstack/react-router'
import { CalendarCheck, KeyRound, LifeBuoy, LogOut, Trash2 } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { loadWallet } from '@/chain/wallet/load.ts'
import { removeLocalAccount, useLocalAccount } from '@/chain/wallet/local-accounts.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import { RecoveryPhraseDialog } from '@/components/RecoveryPhraseDialog.tsx'
import { allKeyRings, forgetKeys } from '@/data/keys/key-rings.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

const FORGETTING =
  'Forget the keys to guest lists, invitations and private places? To read them here again you will need your wallet or passkey, the links, or a key that you saved.'

const REMOVING =
  'Remove this account’s key from the device? You will need its recovery phrase to use it again.'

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
  const isWalletless = useWallet((wallet) => wallet.isWalletless)
  const local = useLocalAccount(address)
  const [showsPhrase, setShowsPhrase] = useState(false)
  const signOut = async (): Promise<void> => (await loadWallet()).disconnectWallet()
  async function remove(): Promise<void> {
    if (!confirm(REMOVING)) return
    await signOut()
    removeLocalAccount(address)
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
        {isWalletless && (
          <Button aria-haspopup="dialog" onClick={() => setShowsPhrase(true)}>
            <LifeBuoy /> Show recovery phrase
          </Button>
        )}
        {isWalletless && local?.phrase && local.isPhraseSaved && (
          <Button variant="ghost" onClick={remove}>
            <Trash2 /> Remove from this device
          </Button>
        )}
        {hasKeys && (
          <Button variant="ghost" onClick={forget}>
            <KeyRound /> Forget this device’s keys
          </Button>
        )}
        <Button variant="ghost" onClick={signOut}>
          <LogOut /> {isWalletless ? 'Sign out' : 'Disconnect'}
        </Button>
      </div>
      {showsPhrase && (
        <RecoveryPhraseDialog account={address} onClose={() => setShowsPhrase(false)} />
      )}
    </Dialog>
  )
}
