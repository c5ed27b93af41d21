import { useEffect, useState } from 'react'
import { useChainRead } from '@/chain/use-chain-read.ts'
import { type Hex, parseAddress, ZERO_ADDRESS } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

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
  const isName = /^[^\s@]+\.[a-z]{2,}$/i.test(text)
  const [rested, setRested] = useState(text)
  useEffect(() => {
    const timer = setTimeout(() => setRested(text), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [text])
  const lookup = useChainRead(
    ['ens-address', text],
    async () => (await import('@/chain/read-ens.ts')).readEnsAddress(text),
    { skip: !isName || !site().ens || rested !== text, constant: true },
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
