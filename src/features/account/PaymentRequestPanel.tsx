import { type ReactNode, useState } from 'react'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { Money } from '@/components/Money.tsx'
import { PaymentDetails } from '@/components/PaymentDetails.tsx'
import { useToken } from '@/data/use-token.ts'
import type { Hex } from '@/domain/hex.ts'
import { type PaymentRequest, readPaymentRequest } from '@/domain/payment-request.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { SendDialog } from './SendDialog.tsx'

function Request({ request }: { request: PaymentRequest }): ReactNode {
  const token = useToken(request.token)
  const isOwn = useWallet((wallet) => wallet.address === request.to)
  const [isPaying, setPaying] = useState(false)
  return (
    <section
      aria-label="Payment request"
      className="card mb-3 grid grid-cols-1 items-center gap-4 p-4 sm:p-6 md:mb-4 md:grid-cols-2"
    >
      <div>
        <h2 className="font-semibold text-lg tracking-tight">
          This account asks for{' '}
          {request.amount ? <Money amount={request.amount} token={request.token} /> : token?.symbol}
        </h2>
        <p className="mt-1 text-muted text-sm">
          Anyone can make such a link, so pay only if you know who sent it. The money is then
          theirs, and so is any refund of a deposit.
        </p>
        {!isOwn && (
          <Button
            variant="primary"
            size="lg"
            className="mt-4 max-sm:w-full"
            aria-haspopup="dialog"
            onClick={async () => setPaying(!!(await requireWallet()))}
          >
            Pay from your account
          </Button>
        )}
      </div>
      <PaymentDetails request={request} />
      {isPaying && token && (
        <SendDialog token={token} request={request} onClose={() => setPaying(false)} />
      )}
    </section>
  )
}

interface PaymentRequestPanelProps {
  account: Hex
  params: { pay?: string; amount?: string }
}

/** What the link to ask a friend opens. */
export default function PaymentRequestPanel({
  account,
  params,
}: PaymentRequestPanelProps): ReactNode {
  const request = readPaymentRequest(account, params)
  if (request) return <Request request={request} />
  return (
    <Notice tone="warn" title="This payment link is damaged" className="mb-4">
      Its amount or currency cannot be read. Ask for it again.
    </Notice>
  )
}
