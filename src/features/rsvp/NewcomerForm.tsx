import { Fingerprint } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { allLocalAccounts } from '@/chain/wallet/local-accounts.ts'
import { requireWallet } from '@/chain/wallet/state.ts'
import { SignInProblem } from '@/components/SignInProblem.tsx'
import { useSignIn } from '@/data/account/use-sign-in.ts'
import { Button } from '@/ui/Button.tsx'
import { Form } from '@/ui/Form.tsx'

/** Wallets answer EIP-6963's question at once, so the buttons need not move when wagmi has loaded. */
function hasWallet(): boolean {
  let isAnnounced = false
  const note = (): void => {
    isAnnounced = true
  }
  addEventListener('eip6963:announceProvider', note)
  dispatchEvent(new Event('eip6963:requestProvider'))
  removeEventListener('eip6963:announceProvider', note)
  return isAnnounced || 'ethereum' in window
}

interface NewcomerFormProps {
  /** What the guest is about to do: `RSVP`. */
  verb: string
  /** False while a field is wrong. */
  isReady: boolean
  /** Called once an account has been made for this very purpose. */
  onSignedUp: () => void
  /** The fields and terms. */
  children: ReactNode
}

/** The form of a guest who has no account connected. */
export function NewcomerForm(props: NewcomerFormProps): ReactNode {
  const { verb, isReady, onSignedUp, children } = props
  const signIn = useSignIn()
  const [prefersWallet] = useState(hasWallet)
  const [isReturning] = useState(() => allLocalAccounts().some(({ credentialId }) => credentialId))

  async function askForPasskey(): Promise<void> {
    if (signIn.isBusy) return
    // Whoever returns may have joined already, and so confirms in a step of their own.
    if (isReturning) await signIn.attempt((keys) => keys.signInWithPasskey())
    else if (await signIn.attempt((keys) => keys.signUpWithPasskey())) onSignedUp()
  }

  const passkey = (
    <Button
      size="lg"
      variant={prefersWallet ? 'secondary' : 'primary'}
      type={prefersWallet && isReady ? 'button' : 'submit'}
      busy={signIn.isBusy}
      onClick={prefersWallet && isReady ? askForPasskey : undefined}
    >
      {!signIn.isBusy && <Fingerprint />}
      {isReturning ? 'Sign in with your passkey' : `${verb} with a passkey`}
    </Button>
  )
  const submit = prefersWallet ? requireWallet : askForPasskey
  return (
    <Form onSubmit={isReady ? submit : undefined} className="grid grid-cols-1 gap-4">
      {children}
      <SignInProblem signIn={signIn} onKept={onSignedUp} />
      {prefersWallet ? (
        <div className="grid grid-cols-1 gap-2">
          <Button variant="primary" size="lg" type="submit">
            Connect to continue
          </Button>
          {passkey}
        </div>
      ) : (
        <div className="grid grid-cols-1 gap-2 text-center text-muted text-sm">
          {passkey}
          {!isReturning && <p>Your face, fingerprint or screen lock makes your account.</p>}
          <p>
            {isReturning ? 'Another account?' : 'Have an account?'}{' '}
            <button type="button" className="link min-h-6" onClick={requireWallet}>
              Connect to continue
            </button>
          </p>
        </div>
      )}
    </Form>
  )
}
