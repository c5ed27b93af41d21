import { Clock, HandCoins, type LucideIcon, Ticket, UserX } from 'lucide-react'
import type { ReactNode } from 'react'
import { useHasWallet } from '@/chain/wallet/state.ts'
import { useMoment } from '@/data/moment.ts'
import { useToken } from '@/data/use-token.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { site } from '@/domain/site.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Notice } from '@/ui/Notice.tsx'
import { Money } from './Money.tsx'

interface TermProps {
  icon: LucideIcon
  title: ReactNode
  children: ReactNode
}

export function Term({ icon: Icon, title, children }: TermProps): ReactNode {
  return (
    <li className="flex gap-3 text-sm">
      <Icon className="mt-0.5 size-4 shrink-0 text-muted" />
      <div className="min-w-0">
        <p className="font-medium">{title}</p>
        <p className="text-muted">{children}</p>
      </div>
    </li>
  )
}

function Forfeit({ event: { beneficiary, host } }: { event: TurnoutEvent }): ReactNode {
  if (!beneficiary) return 'It is shared equally among the guests who came.'
  return (
    <>
      It goes to {beneficiary === host ? 'the host' : 'this address'}:
      <span translate="no" className="block font-mono text-xs leading-5">
        {beneficiary}
      </span>
    </>
  )
}

interface DepositTermsProps {
  event: TurnoutEvent
  /** For a guest whom a host has yet to approve. */
  isRequest?: boolean
  /** More terms. */
  children?: ReactNode
}

/** What a guest pays, when it comes back, and who gets it otherwise. */
export function DepositTerms({ event, isRequest, children }: DepositTermsProps): ReactNode {
  const { now } = useMoment()
  const token = useToken(event.token)
  const cutoff = formatMoment(event.cutoff)
  const hasWallet = useHasWallet()
  const isFree = event.deposit === 0n
  const isExcused = isRequest && now >= event.cutoff
  return (
    <>
      <ul className="grid grid-cols-1 gap-3">
        {isFree ? (
          <Term icon={Ticket} title="No deposit">
            {site().sponsor && !hasWallet ? 'Joining is free.' : 'You pay only the network’s fee.'}
          </Term>
        ) : (
          <Term
            icon={HandCoins}
            title={
              <>
                <Money amount={event.deposit} token={event.token} /> deposit
              </>
            }
          >
            All of it comes back when you are checked in at the door.
          </Term>
        )}
        {now < event.cutoff ? (
          <Term icon={Clock} title={isFree ? 'Cancel if plans change' : 'Cancel for a full refund'}>
            Until {cutoff}.
          </Term>
        ) : isExcused ? (
          <Term icon={Clock} title="Cancel at any time">
            The cutoff has passed, so a guest approved now{' '}
            {isFree ? 'is free to leave' : 'cannot lose the deposit'}.
          </Term>
        ) : (
          <Term icon={Clock} title="A seat can no longer be cancelled">
            The cutoff has passed{event.cutoff > 0 && `: ${cutoff}`}.
          </Term>
        )}
        {!isFree && !isExcused && (
          <Term icon={UserX} title="Stay away and you lose the deposit">
            <Forfeit event={event} />
          </Term>
        )}
        {children}
      </ul>
      {token?.verified === false && !isFree && (
        <Notice tone="warn" title="Unverified token">
          This site does not list it, and any token can take any name. Check its address:{' '}
          <span translate="no" className="font-mono text-xs">
            {token.address}
          </span>
        </Notice>
      )}
    </>
  )
}
