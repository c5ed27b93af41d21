import { Clock, HandCoins, type LucideIcon, Ticket, UserX } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Cause } from '@/domain/config.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { formatMoment } from '@/domain/time-format.ts'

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

function Forfeit({ event, causes }: Pick<TermListProps, 'event' | 'causes'>): ReactNode {
  const { beneficiary, host } = event
  if (!beneficiary) return 'It is shared equally among the guests who came.'
  const cause = beneficiary !== host && causes?.find(({ address }) => address === beneficiary)
  return (
    <>
      {cause ? (
        <>
          It goes to <bdi translate="no">{cause.name}</bdi>. The host gains nothing from a no-show.
        </>
      ) : (
        `It goes to ${beneficiary === host ? 'the host' : 'this address'}:`
      )}
      <span translate="no" className="block font-mono text-xs leading-5">
        {beneficiary}
      </span>
    </>
  )
}

interface TermListProps {
  event: TurnoutEvent
  now: number
  /** `0.01 ETH deposit` */
  deposit: ReactNode
  causes: Cause[] | undefined
  /** For the cutoff. Without it, the reader's. */
  zone?: string
  isRequest?: boolean
  /** The reader's fees are paid for. */
  isSponsored?: boolean
  children?: ReactNode
}

/** It has no hooks of the app's, so that `turnout publish` can render it too. */
export function TermList(props: TermListProps): ReactNode {
  const { event, now, deposit, causes, zone, isRequest, isSponsored, children } = props
  const cutoff = formatMoment(event.cutoff, zone)
  const isFree = event.deposit === 0n
  const isExcused = isRequest && now >= event.cutoff
  return (
    <ul className="grid grid-cols-1 gap-3">
      {isFree ? (
        <Term icon={Ticket} title="No deposit">
          {isSponsored ? 'Joining is free.' : 'You pay only the network’s fee.'}
        </Term>
      ) : (
        <Term icon={HandCoins} title={deposit}>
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
          <Forfeit event={event} causes={causes} />
        </Term>
      )}
      {children}
    </ul>
  )
}
