import { Hourglass, ShieldCheck, UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { DepositTerms, Term } from '@/components/DepositTerms.tsx'
import { HostRecord } from '@/components/HostRecord.tsx'
import { Money } from '@/components/Money.tsx'
import { SwitchNetworkButton } from '@/components/SwitchNetworkButton.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useChainRead } from '@/data/use-read.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { join } from './actions.ts'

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

interface JoinDialogProps {
  found: FoundEvent
  /** Whether the guest would join the waitlist. */
  queues: boolean
  onClose: () => void
}

/** Everything a guest should know before signing. */
export function JoinDialog({ found, queues, onClose }: JoinDialogProps): ReactNode {
  const { event, indexed } = found
  const account = useWallet((wallet) => wallet.address)
  const wrongNetwork = useWallet(({ address, chainId }) => !!address && chainId !== site().chain.id)
  const short = useShortBalance(event, account)
  const hasDeposit = event.deposit > 0n

  function confirm(): void {
    onClose()
    void join(event, queues ? 'joinWaitlist' : 'rsvp')
  }

  return (
    <Dialog title={queues ? 'Join the waitlist' : 'Hold your seat'} onClose={onClose}>
      <p className="-mt-3 mb-4 truncate text-muted">
        <bdi>{titleOf(event)}</bdi>
      </p>
      <div className="grid grid-cols-1 gap-4">
        <DepositTerms event={event}>
          {queues && (
            <Term icon={Hourglass} title={`You will be number ${event.waiting + 1} in line`}>
              A seat that comes free before the cutoff goes to the first in line by itself, so check
              back. While you wait you can leave at any time and lose nothing.
            </Term>
          )}
          <Term icon={UserCheck} title="You trust the host to check you in">
            <HostRecord indexed={indexed} />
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
        <Button
          variant="primary"
          size="lg"
          disabled={short !== undefined}
          onClick={account ? confirm : requireWallet}
        >
          {!account ? 'Connect to continue' : queues ? 'Confirm and join' : 'Confirm RSVP'}
        </Button>
        {hasDeposit && (
          <p className="-mt-1 text-center text-muted text-xs">
            {event.token !== ZERO_ADDRESS &&
              'Your wallet may first ask you to allow this exact amount. '}
            The network’s fee is not refunded.
          </p>
        )}
      </div>
    </Dialog>
  )
}
