import { type ReactNode, useState } from 'react'
import { useLocalAccount } from '@/chain/wallet/local-accounts.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { RecoveryPhraseDialog } from './RecoveryPhraseDialog.tsx'

/** Stands wherever money can be added, until the account's phrase has been saved. */
export function RecoveryOffer({ account }: { account: Hex }): ReactNode {
  const local = useLocalAccount(account)
  const [isOpen, setOpen] = useState(false)
  if (!local || local.isPhraseSaved) return null
  const action = (
    <Button size="sm" className="bg-surface" aria-haspopup="dialog" onClick={() => setOpen(true)}>
      Show recovery phrase
    </Button>
  )
  return (
    <>
      <Notice tone={local.credentialId ? 'accent' : 'warn'} action={action}>
        {local.credentialId
          ? 'Save your recovery phrase before you add money. It works even if you lose the passkey, or this site closes.'
          : 'Save your recovery phrase before you add money. Without it, clearing this browser’s data loses the account.'}
      </Notice>
      {isOpen && <RecoveryPhraseDialog account={account} onClose={() => setOpen(false)} />}
    </>
  )
}
