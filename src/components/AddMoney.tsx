import { ArrowUpRight, FlaskConical } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { givePlayMoney } from '@/chain/play-money.ts'
import { refreshChainReads } from '@/data/sync/refresh.ts'
import { type PaymentRequest, paymentRoute } from '@/domain/payment-request.ts'
import { site } from '@/domain/site.ts'
import { siteLink } from '@/domain/site-link.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { SendLinkButton } from '@/ui/SendLinkButton.tsx'
import { PaymentDetails } from './PaymentDetails.tsx'
import { RecoveryOffer } from './RecoveryOffer.tsx'

function PlayMoneyButton({ request }: { request: PaymentRequest }): ReactNode {
  const [state, setState] = useState<'idle' | 'busy' | 'failed'>('idle')
  async function give(): Promise<void> {
    setState('busy')
    try {
      await givePlayMoney(request)
      await refreshChainReads()
      setState('idle')
    } catch {
      setState('failed')
    }
  }
  return (
    <>
      <Button variant="primary" busy={state === 'busy'} onClick={give}>
        {state !== 'busy' && <FlaskConical />} Get play money
      </Button>
      {state === 'failed' && <Notice tone="bad">The demo has no play money of this kind.</Notice>}
    </>
  )
}

/** Every way to put money into an account that has no wallet. */
export function AddMoney({ request }: { request: PaymentRequest }): ReactNode {
  const { onRampUrl, demo } = site()
  return (
    <>
      <RecoveryOffer account={request.to} />
      <PaymentDetails request={request} />
      <div className="grid grid-cols-1 gap-2">
        {demo && <PlayMoneyButton request={request} />}
        {onRampUrl && (
          <a
            href={onRampUrl.replace(/\{address\}|%7Baddress%7D/gi, request.to)}
            target="_blank"
            rel="noreferrer"
            className={buttonClass({ variant: demo ? 'secondary' : 'primary' })}
          >
            <ArrowUpRight /> Buy at {new URL(onRampUrl).hostname}
          </a>
        )}
        <SendLinkButton url={siteLink(paymentRoute(request))}>Link to ask a friend</SendLinkButton>
      </div>
    </>
  )
}
