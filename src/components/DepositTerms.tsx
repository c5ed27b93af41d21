import type { ReactNode } from 'react'
import { useHasWallet } from '@/chain/wallet/state.ts'
import { useMoment } from '@/data/moment.ts'
import { useToken } from '@/data/use-token.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { site } from '@/domain/site.ts'
import { Notice } from '@/ui/Notice.tsx'
import { Money } from './Money.tsx'
import { TermList } from './TermList.tsx'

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
  const hasWallet = useHasWallet()
  return (
    <>
      <TermList
        event={event}
        now={now}
        deposit={
          <>
            <Money amount={event.deposit} token={event.token} /> deposit
          </>
        }
        causes={site().site?.causes}
        isRequest={isRequest}
        isSponsored={!!site().sponsor && !hasWallet}
      >
        {children}
      </TermList>
      {token?.verified === false && event.deposit > 0n && (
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
