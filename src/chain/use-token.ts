import { useEffect } from 'react'
import { create } from 'zustand'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
import type { Token } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'

/** The native coin, then the site's listed tokens. */
export function listedTokens(): Token[] {
  const { symbol, decimals } = site().chain.nativeCurrency
  return [{ address: ZERO_ADDRESS, symbol, decimals }, ...site().tokens].map((token) => ({
    ...token,
    verified: true,
  }))
}

const useUnlisted = create<Record<Hex, Token | undefined>>(() => ({}))
const asked = new Set<Hex>()

async function lookUp(address: Hex): Promise<void> {
  if (asked.has(address)) return
  asked.add(address)
  try {
    const { readToken } = await import('./read-token.ts')
    useUnlisted.setState({ [address]: await readToken(address) })
  } catch {
    // Raw units are exact whatever the token is. The next page to show it asks again.
    asked.delete(address)
    useUnlisted.setState({ [address]: { address, symbol: 'units', decimals: 0, verified: false } })
  }
}

/** Undefined only while an unlisted token is being looked up. */
export function useToken(address: Hex): Token | undefined {
  const listed = listedTokens().find((token) => token.address === address)
  const isListed = listed !== undefined
  useEffect(() => {
    if (!isListed) void lookUp(address)
  }, [address, isListed])
  const unlisted = useUnlisted((tokens) => tokens[address])
  return listed ?? unlisted
}
