import type { ReactNode } from 'react'
import { explain } from '@/chain/transactions/explain.ts'
import { saveLocalAccount } from '@/chain/wallet/local-accounts.ts'
import { useRead } from '@/data/use-read.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'

interface RecoveryPhraseDialogProps {
  account: Hex
  onClose: () => void
}

export function RecoveryPhraseDialog({ account, onClose }: RecoveryPhraseDialogProps): ReactNode {
  const { data: phrase, error } = useRead(['recovery-phrase', account], async () => {
    const { unlock } = await import('@/chain/wallet/local-keys.ts')
    return (await unlock(account)).phrase
  })
  function confirm(): void {
    saveLocalAccount({ address: account, isPhraseSaved: true })
    onClose()
  }
  return (
    <Dialog title="Your recovery phrase" onClose={onClose}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        <p className="text-muted">
          These words bring back your account and its money, here or in any Ethereum app. Write them
          down in order. Anyone who has them can take the money, and no host needs them.
        </p>
        {error && <Notice tone="warn">{explain(error).message}</Notice>}
        {!error && !phrase && <Skeleton className="h-48 rounded-xl sm:h-36" />}
        {phrase && (
          <>
            <ol
              aria-label="Recovery phrase"
              translate="no"
              className="grid list-inside list-decimal grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-x-2 gap-y-2 rounded-xl bg-sunken p-4 font-mono text-sm marker:text-muted"
            >
              {[...phrase.split(' ').entries()].map(([place, word]) => (
                <li key={place}>{word}</li>
              ))}
            </ol>
            <div className="grid gap-2 sm:grid-cols-2">
              <CopyButton text={phrase}>Copy the words</CopyButton>
              <Button variant="primary" onClick={confirm}>
                I have saved them
              </Button>
            </div>
          </>
        )}
      </div>
    </Dialog>
  )
}
