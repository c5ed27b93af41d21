import { lazy, type ReactNode, Suspense } from 'react'
import { Money } from '@/components/Money.tsx'
import { useChainRead } from '@/data/use-read.ts'
import type { Hex } from '@/domain/hex.ts'
import { Notice } from '@/ui/Notice.tsx'

const WithdrawButton = lazy(async () => ({
  default: (await import('@/components/WithdrawButton.tsx')).WithdrawButton,
}))

/** Shown if a payment in this token could not be delivered to the account. */
export function CreditNotice({ account, token }: { account: Hex; token: Hex }): ReactNode {
  const { data: amount } = useChainRead(['credit', account, token], async () =>
    (await import('@/chain/read-guest.ts')).readCredit(account, token),
  )
  if (!amount) return null
  return (
    <Notice
      tone="warn"
      title="A payment to you did not go through"
      action={
        <Suspense>
          <WithdrawButton account={account} token={token} amount={amount} />
        </Suspense>
      }
    >
      The contract keeps <Money amount={amount} token={token} /> for you. It never expires, and you
      can send it to any address.
    </Notice>
  )
}
