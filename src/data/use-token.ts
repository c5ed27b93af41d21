import { useMemo } from 'react'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import type { Token } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'
import { useLookup } from './use-lookup.ts'

/** The native coin, then the site's listed tokens. */
export function listedTokens(): Token[] {
  const { symbol, decimals } = site().chain.nativeCurrency
  return [{ address: ZERO_ADDRESS, symbol, decimals }, ...site().tokens].map((token) => ({
    ...token,
    verified: true,
  }))
}

/** Undefined only while an unlisted token is being looked up. */
export function useToken(address: Hex): Token | undefined {
  const listed = listedTokens().find((token) => token.address === address)
  const { data, errorUpdateCount } = useLookup('token', listed ? undefined : address, async () =>
    (await import('@/chain/read-token.ts')).readToken(address),
  )
  // Raw units are exact whatever the token is. The next page to show it asks again.
  const raw = useMemo(() => ({ address, symbol: 'units', decimals: 0, verified: false }), [address])
  return listed ?? data ?? (errorUpdateCount ? raw : undefined)
}
