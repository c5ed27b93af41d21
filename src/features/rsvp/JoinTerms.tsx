import { Hourglass, ShieldCheck, UserCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { DepositTerms } from '@/components/DepositTerms.tsx'
import { HostRecord } from '@/components/HostRecord.tsx'
import { Term } from '@/components/TermList.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import type { Way } from '@/domain/event.ts'
import { shortHex } from '@/domain/hex.ts'

/** Everything a guest should know before they say yes. */
export function JoinTerms({ found, way }: { found: FoundEvent; way: Way }): ReactNode {
  const { event, isStandIn } = found
  const hasDeposit = event.deposit > 0n
  return (
    <DepositTerms event={event} isRequest={way === 'request'}>
      {way === 'request' && (
        <Term icon={Hourglass} title="A host decides, so check back">
          Until you are approved you can withdraw at any time and lose nothing.
          {hasDeposit && ' If you are declined, the deposit comes back at once.'}
        </Term>
      )}
      {way === 'waitlist' && (
        <Term
          icon={Hourglass}
          title={
            isStandIn ? 'You will wait in line' : `You will be number ${event.waiting + 1} in line`
          }
        >
          A seat that comes free before the cutoff goes to the first in line by itself, so check
          back. While you wait you can leave at any time and lose nothing.
        </Term>
      )}
      <Term icon={UserCheck} title="You trust the host to check you in">
        <HostRecord found={found} /> Their address is{' '}
        <span translate="no" title={event.host}>
          {shortHex(event.host)}
        </span>
        .
      </Term>
      {hasDeposit && (
        <Term icon={ShieldCheck} title="A contract holds it, not the host">
          You can take it back if the event is cancelled or moved, or is not settled within 14 days.
        </Term>
      )}
    </DepositTerms>
  )
}
