import { KeyRound } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { keysTried } from '@/data/keys/keys-tried.ts'
import type { Hex } from '@/domain/hex.ts'
import { Button } from '@/ui/Button.tsx'

async function unlock(account: Hex): Promise<string> {
  const { unlockAccount } = await import('@/data/keys/account-key.ts')
  const { explain } = await import('@/chain/transactions/explain.ts')
  return unlockAccount(account).then(
    () => 'Your wallet did not give the key that was used for this event.',
    (error) => explain(error).message,
  )
}

/** Gets the account's key from its wallet. Whatever shows this stops showing it once the key fits. */
export function UnlockButton({ account, children }: { account: Hex; children: string }): ReactNode {
  const [isBusy, setBusy] = useState(false)
  const [problem, setProblem] = useState<string>()
  async function press(): Promise<void> {
    setBusy(true)
    setProblem(undefined)
    const outcome = await unlock(account).catch(() => 'Part of the app could not be loaded.')
    await keysTried()
    setProblem(outcome)
    setBusy(false)
  }
  return (
    <>
      <Button variant="primary" size="sm" busy={isBusy} onClick={press}>
        {!isBusy && <KeyRound />} {children}
      </Button>
      {problem && (
        <p role="alert" className="basis-full text-bad text-sm">
          {problem}
        </p>
      )}
    </>
  )
}
