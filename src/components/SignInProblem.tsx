import type { ReactNode } from 'react'
import type { SignIn } from '@/data/account/use-sign-in.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

interface SignInProblemProps {
  signIn: SignIn
  /** Called once a key is kept on the device and connected. */
  onKept?: () => void
}

export function SignInProblem({ signIn, onKept }: SignInProblemProps): ReactNode {
  if (!signIn.problem) return null
  if (!signIn.lacksPasskeys) return <Notice tone="warn">{signIn.problem}</Notice>
  async function keep(): Promise<void> {
    if (await signIn.attempt((keys) => keys.keepKeyOnDevice())) onKept?.()
  }
  const action = (
    <Button variant="primary" size="sm" onClick={keep}>
      Keep a key on this device
    </Button>
  )
  return (
    <Notice tone="warn" title="A passkey will not work here" action={action}>
      {signIn.problem} This browser can keep your account’s key instead. Clearing its data then
      loses the account, unless you save the recovery phrase.
    </Notice>
  )
}
