import type { ReactNode } from 'react'
import { useToken } from '@/data/use-token.ts'
import { type PaymentRequest, paymentUri } from '@/domain/payment-request.ts'
import { site } from '@/domain/site.ts'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { QrCode } from '@/ui/QrCode.tsx'

/** What someone needs to pay from an exchange or another app. */
export function PaymentDetails({ request }: { request: PaymentRequest }): ReactNode {
  const { id, name } = site().chain
  const symbol = useToken(request.token)?.symbol
  return (
    <div className="flex flex-wrap items-center gap-4 rounded-xl border border-line p-3.5">
      <QrCode text={paymentUri(request, id)} alt="Payment QR code" className="max-w-40" />
      <div className="grid min-w-0 flex-1 basis-44 grid-cols-1 justify-items-start gap-2 text-sm">
        <p className="text-muted">
          Send{' '}
          <span className="font-medium text-ink">
            {symbol} on {name}
          </span>
          , and no other network, to:
        </p>
        <p translate="no" className="select-all break-all font-mono text-xs">
          {request.to}
        </p>
        <CopyButton size="sm" text={request.to}>
          Copy address
        </CopyButton>
      </div>
    </div>
  )
}
