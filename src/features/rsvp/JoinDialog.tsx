import { Hourglass, ShieldCheck, UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { DepositTerms, Term } from '@/components/DepositTerms.tsx'
import { HostRecord } from '@/components/HostRecord.tsx'
import { Money } from '@/components/Money.tsx'
import { SwitchNetworkButton } from '@/components/SwitchNetworkButton.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useChainRead } from '@/data/use-read.ts'
import { type TurnoutEvent, titleOf, type Way } from '@/domain/event.ts'
import { type Hex, shortHex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { join } from './actions.ts'
import { ReplyFields } from './ReplyFields.tsx'
import { useReply } from './use-reply.ts'

/** The account's balance, if it is known to be less than the deposit. */
function useShortBalance(event: TurnoutEvent, account: Hex | undefined): bigint | undefined {
  const { data } = useChainRead(
    ['balance', event.token, account],
    async () => (await import('@/chain/read-guest.ts')).readBalance(account as Hex, event.token),
    {
      skip: !account || event.deposit === 0n,
      // Money that arrives leaves no log of ours.
      refetchInterval: ({ state }) => (state.data ?? 0n) < event.deposit && 10_000,
    },
  )
  return data !== undefined && data < event.deposit ? data : undefined
}

const WORDING = {
  rsvp: { title: 'Hold your seat', confirm: 'Confirm RSVP' },
  waitlist: { title: 'Join the waitlist', confirm: 'Confirm and join' },
  request: { title: 'Ask to join', confirm: 'Send request' },
}

interface JoinDialogProps {
  found: FoundEvent
  way: Way
  invitationKey: Hex | undefined
  onClose: () => void
}

/** Everything a guest should know before signing. */
export function JoinDialog({ found, way, invitationKey, onClose }: JoinDialogProps): ReactNode {
  const { event, indexed } = found
  const account = useWallet((wallet) => wallet.address)
  const wrongNetwork = useWallet(({ address, chainId }) => !!address && chainId !== site().chain.id)
  const short = useShortBalance(event, account)
  const hasDeposit = event.deposit > 0n
  const reply = useReply(event, account)
  const { ready } = reply

  function confirm(): void {
    onClose()
    if (ready) void join(event, { way, reply: ready, invitationKey })
  }

  return (
    <Dialog title={WORDING[way].title} onClose={onClose}>
      <p className="-mt-3 mb-4 truncate text-muted">
        <bdi>{titleOf(event)}</bdi>
      </p>
      <Form
        onSubmit={ready && (account ? confirm : requireWallet)}
        className="grid grid-cols-1 gap-4"
      >
        {event.form && (
          <>
            <ReplyFields reply={reply} />
            <hr className="border-line" />
          </>
        )}
        <DepositTerms event={event} isRequest={way === 'request'}>
          {way === 'request' && (
            <Term icon={Hourglass} title="A host decides, so check back">
              Until you are approved you can withdraw at any time and lose nothing.
              {hasDeposit && ' If you are declined, the deposit comes back at once.'}
            </Term>
          )}
          {way === 'waitlist' && (
            <Term icon={Hourglass} title={`You will be number ${event.waiting + 1} in line`}>
              A seat that comes free before the cutoff goes to the first in line by itself, so check
              back. While you wait you can leave at any time and lose nothing.
            </Term>
          )}
          <Term icon={UserCheck} title="You trust the host to check you in">
            <HostRecord indexed={indexed} /> Their address is{' '}
            <span translate="no" title={event.host}>
              {shortHex(event.host)}
            </span>
            .
          </Term>
          {hasDeposit && (
            <Term icon={ShieldCheck} title="A contract holds it, not the host">
              You can take it back if the event is cancelled or moved, or is not settled within 14
              days.
            </Term>
          )}
        </DepositTerms>
        {short !== undefined && (
          <Notice tone="bad" title="Your balance is too low">
            You need <Money amount={event.deposit} token={event.token} /> on {site().chain.name},
            and have <Money amount={short} token={event.token} />.
          </Notice>
        )}
        {wrongNetwork && (
          <Notice tone="warn" title="Switch networks first" action={<SwitchNetworkButton />} />
        )}
        <Button variant="primary" size="lg" type="submit" disabled={short !== undefined}>
          {account ? WORDING[way].confirm : 'Connect to continue'}
        </Button>
        {(hasDeposit || way === 'request') && (
          <p className="-mt-1 text-center text-muted text-xs">
            {way === 'request' &&
              'A free signature may come first: it makes the key that opens the hosts’ reply. '}
            {hasDeposit &&
              event.token !== ZERO_ADDRESS &&
              'Your wallet may first ask you to allow this exact amount. '}
            The network’s fee is not refunded.
          </p>
        )}
      </Form>
    </Dialog>
  )
}
