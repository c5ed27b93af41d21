import { lazy, type ReactNode, Suspense, useState } from 'react'
import { isSponsored, useWallet } from '@/chain/wallet/state.ts'
import { Money } from '@/components/Money.tsx'
import { SwitchNetworkButton } from '@/components/SwitchNetworkButton.tsx'
import { useBalance } from '@/data/account/use-balance.ts'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useMoment } from '@/data/moment.ts'
import { titleOf, type Way } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { join } from './actions.ts'
import { JoinTerms } from './JoinTerms.tsx'
import { NewcomerForm } from './NewcomerForm.tsx'
import { ReplyFields } from './ReplyFields.tsx'
import { useReply } from './use-reply.ts'

const AwaitMoney = lazy(() => import('./AwaitMoney.tsx'))

const WORDING = {
  rsvp: { title: 'Hold your seat', confirm: 'Confirm RSVP', verb: 'RSVP' },
  waitlist: { title: 'Join the waitlist', confirm: 'Confirm and join', verb: 'Join' },
  request: { title: 'Ask to join', confirm: 'Send request', verb: 'Ask' },
}

/** What stands between a connected account and its RSVP, and the button. */
function Confirmation({
  found: { event, isStandIn },
  way,
}: {
  found: FoundEvent
  way: Way
}): ReactNode {
  const wallet = useWallet()
  const { token, deposit } = event
  const hasDeposit = deposit > 0n
  const hasWallet = !wallet.isWalletless
  // An account without a wallet is shown how to add money in the next step.
  const balance = useBalance(hasWallet && hasDeposit ? wallet.address : undefined, token, deposit)
  const isShort = balance !== undefined && balance < deposit
  return (
    <>
      {isShort && (
        <Notice tone="bad" title="Your balance is too low">
          You need <Money amount={deposit} token={token} /> on {site().chain.name}, and have{' '}
          <Money amount={balance} token={token} />.
        </Notice>
      )}
      {wallet.chainId !== site().chain.id && (
        <Notice tone="warn" title="Switch networks first" action={<SwitchNetworkButton />} />
      )}
      <Button variant="primary" size="lg" type="submit" busy={isStandIn} disabled={isShort}>
        {WORDING[way].confirm}
      </Button>
      {(hasDeposit || way === 'request') && !isSponsored(wallet) && (
        <p className="-mt-1 text-center text-muted text-xs">
          {hasWallet &&
            way === 'request' &&
            'A free signature may come first: it makes the key that opens the hosts’ reply. '}
          {hasWallet &&
            hasDeposit &&
            token !== ZERO_ADDRESS &&
            'Your wallet may first ask you to allow this exact amount. '}
          The network’s fee is not refunded.
        </p>
      )}
    </>
  )
}

interface JoinDialogProps {
  found: FoundEvent
  way: Way
  invitationKey: Hex | undefined
  onClose: () => void
}

export function JoinDialog({ found, way, invitationKey, onClose }: JoinDialogProps): ReactNode {
  const { event, isStandIn } = found
  const { address: account, isWalletless } = useWallet()
  const reply = useReply(event, account)
  const { ready } = reply
  // Money can take long to arrive, and a yes holds only for the terms that it was said to.
  const terms = `${way}:${event.revision}:${useMoment().now < event.cutoff}`
  const [agreed, setAgreed] = useState<string>()
  const agree = (): void => setAgreed(terms)

  function send(): void {
    if (isStandIn) return
    onClose()
    if (ready) void join(event, { way, reply: ready, invitationKey })
  }

  function step(): ReactNode {
    if (account && isWalletless && ready && agreed === terms) {
      const waiting = <Skeleton className="h-40 rounded-xl" />
      return (
        <Suspense fallback={waiting}>
          {isStandIn ? waiting : <AwaitMoney event={event} account={account} onEnough={send} />}
        </Suspense>
      )
    }
    const fieldsAndTerms = (
      <>
        {agreed && agreed !== terms && (
          <Notice tone="warn" title="The terms changed while you waited">
            Nothing was sent. Look again before you confirm.
          </Notice>
        )}
        {event.form && (
          <>
            <ReplyFields reply={reply} />
            <hr className="border-line" />
          </>
        )}
        <JoinTerms found={found} way={way} />
      </>
    )
    if (!account) {
      return (
        <NewcomerForm verb={WORDING[way].verb} isReady={!!ready} onSignedUp={agree}>
          {fieldsAndTerms}
        </NewcomerForm>
      )
    }
    return (
      <Form onSubmit={ready && (isWalletless ? agree : send)} className="grid grid-cols-1 gap-4">
        {fieldsAndTerms}
        <Confirmation found={found} way={way} />
      </Form>
    )
  }

  return (
    <Dialog title={WORDING[way].title} onClose={onClose}>
      <p className="-mt-3 mb-4 truncate text-muted">
        <bdi>{titleOf(event)}</bdi>
      </p>
      {step()}
    </Dialog>
  )
}
