import { Fingerprint, UserRoundPlus } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useState } from 'react'
import { allLocalAccounts } from '@/chain/wallet/local-accounts.ts'
import { SignInProblem } from '@/components/SignInProblem.tsx'
import { type SignIn, useSignIn } from '@/data/account/use-sign-in.ts'
import { shortHex } from '@/domain/hex.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { optionClass } from './option-class.ts'

const RestoreDialog = lazy(() => import('./RestoreDialog.tsx'))

/** The ways in that need no wallet. */
export function PasskeyOptions(): ReactNode {
  const signIn = useSignIn()
  const [isRestoring, setRestoring] = useState(false)
  const option = (
    open: Parameters<SignIn['attempt']>[0],
    content: ReactNode,
    key?: string,
  ): ReactNode => (
    <button
      key={key}
      type="button"
      className={optionClass}
      aria-disabled={signIn.isBusy || undefined}
      onClick={() => signIn.isBusy || signIn.attempt(open)}
    >
      {content}
    </button>
  )
  return (
    <div className="grid grid-cols-1 gap-2">
      {allLocalAccounts()
        .filter(({ phrase }) => phrase)
        .map(({ address }) =>
          option(
            () => address,
            <>
              <Avatar address={address} /> Continue as {shortHex(address)}
            </>,
            address,
          ),
        )}
      {option(
        (keys) => keys.signInWithPasskey(),
        <>
          <Fingerprint /> Sign in with a passkey
        </>,
      )}
      {option(
        (keys) => keys.signUpWithPasskey(),
        <>
          <UserRoundPlus /> New here? Create a passkey
        </>,
      )}
      <SignInProblem signIn={signIn} />
      <button
        type="button"
        aria-haspopup="dialog"
        className="link min-h-6 justify-self-start text-left text-sm"
        onClick={() => setRestoring(true)}
      >
        Use a recovery phrase
      </button>
      <Suspense>{isRestoring && <RestoreDialog onClose={() => setRestoring(false)} />}</Suspense>
    </div>
  )
}
