import type { ReactNode } from 'react'
import { useOwnFeeOffers } from '@/data/transactions/own-fee-offer.ts'
import { getTransaction } from '@/data/transactions/store.ts'
import { site } from '@/domain/site.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

/** Shown while a transaction waits to hear whether its sender will pay what the sponsor will not. */
export function OwnFeeDialog(): ReactNode {
  const offer = useOwnFeeOffers(({ offers }) => offers[0])
  if (!offer) return null
  const { id, reason, answer } = offer
  return (
    <Dialog key={id} title="Pay the fee yourself?" onClose={() => answer(false)}>
      <p className="-mt-3 mb-4 truncate text-muted">
        <bdi>{getTransaction(id).title}</bdi>
      </p>
      <p className="text-[0.9375rem]">{reason}</p>
      <p className="mt-2 text-[0.9375rem] text-muted">
        You can try again later, or pay the network’s fee in {site().chain.nativeCurrency.symbol}{' '}
        from your own balance. Your account page can add some.
      </p>
      <div className="mt-5 grid gap-2 sm:grid-cols-2">
        <Button onClick={() => answer(false)}>Not now</Button>
        <Button variant="primary" onClick={() => answer(true)}>
          Pay the fee myself
        </Button>
      </div>
    </Dialog>
  )
}
