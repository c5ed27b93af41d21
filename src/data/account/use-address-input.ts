import { useEffect, useState } from 'react'
import { readAddress, wrongChain } from '@/domain/address.ts'
import { type Hex, ZERO_ADDRESS } from '@/domain/hex.ts'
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

/** Reads an address in any form, or an ENS name where the site is set up for it. */
export function useAddressInput(input: string): AddressInput {
  const { address: written, name, problem } = readAddress(input)
  const [rested, setRested] = useState(name)
  useEffect(() => {
    const timer = setTimeout(() => setRested(name), TYPING_PAUSE_MS)
    return () => clearTimeout(timer)
  }, [name])
  const lookup = useLookup(
    'ens-address',
    site().ens && rested === name ? name : undefined,
    async () => (await import('@/chain/read-ens.ts')).readEnsAddress(name as string),
    { retry: 1 },
  )

  const address = written ?? lookup.data
  if (address === ZERO_ADDRESS) return { error: 'Nobody owns the zero address.' }
  if (address === site().contract) return { error: 'That is Turnout’s own contract, not a wallet.' }
  if (address) return { address }
  if (!name) return { error: problem }
  if (!site().ens) return { error: 'This site cannot look up names. Paste the 0x address.' }
  if (lookup.isError) return { error: `${name} could not be looked up. Paste the 0x address.` }
  if (lookup.data === null) return { error: `${name} points to no address.` }
  return { error: `Looking up ${name}…`, looking: true }
}

/** The same for someone who will be paid in `token`, where a mistake cannot be undone. */
export function usePayeeInput(input: string, token: Hex | undefined): AddressInput {
  const typed = useAddressInput(input)
  const error = wrongChain(readAddress(input), site().chain)
  if (error) return { error }
  const tokens = [token, ...site().tokens.map(({ address }) => address)]
  const isToken = typed.address && tokens.includes(typed.address)
  return isToken ? { error: 'Money sent to that contract would be lost.' } : typed
}
