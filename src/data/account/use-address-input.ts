import { useEffect, useState } from 'react'
import { type Hex, parseAddress, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { useLookup } from '../use-lookup.ts'

export interface AddressInput {
  address?: Hex
  /** Why there is no address yet. */
  error?: string
  /** An ENS name is being looked up. */
  looking?: boolean
}

const TYPING_PAUSE_MS = 400

export function addressPlaceholder(): string {
  return site().ens ? '0x… or name.eth' : '0x…'
}

/** Reads a typed address in any letter case, or an ENS name where the site is set up for it. */
export function useAddressInput(input: string): AddressInput {
  const text = input.replace(/\p{Cf}/gu, '').trim()
  const isName = /^[^\s@]+\.[^\s@.]{2,}$/.test(text)
  const [rested, setRested] = useState(text)
  useEffect(() => {
    const timer = setTimeout(() => setRested(text), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [text])
  const lookup = useLookup(
    'ens-address',
    isName && site().ens && rested === text ? text : undefined,
    async () => (await import('@/chain/read-ens.ts')).readEnsAddress(text),
    { retry: 1 },
  )

  const address = parseAddress(text) ?? lookup.data
  if (address === ZERO_ADDRESS) return { error: 'Nobody owns the zero address.' }
  if (address === site().contract) return { error: 'That is Turnout’s own contract, not a wallet.' }
  if (address) return { address }
  if (!isName) return { error: 'Enter an address: 0x and 40 characters from 0–9 and a–f.' }
  if (!site().ens) return { error: 'This site cannot look up names. Paste the 0x address.' }
  if (lookup.isError) return { error: `${text} could not be looked up. Paste the 0x address.` }
  if (lookup.data === null) return { error: `${text} points to no address.` }
  return { error: `Looking up ${text}…`, looking: true }
}
