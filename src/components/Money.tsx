import type { ReactNode } from 'react'
import { useToken } from '@/data/use-token.ts'
import type { Hex } from '@/domain/hex.ts'
import { formatMoney, formatUnits } from '@/domain/money.ts'

/** An amount with its symbol. A token outside the site's list is marked wherever it appears. */
export function Money({ amount, token: address }: { amount: bigint; token: Hex }): ReactNode {
  const token = useToken(address)
  if (!token) return <span>…</span>
  return (
    <span className="tabular-nums" title={`${formatUnits(amount, token.decimals)} ${token.symbol}`}>
      <span translate="no">{formatMoney(amount, token)}</span>
      {!token.verified && ' (unverified)'}
    </span>
  )
}
