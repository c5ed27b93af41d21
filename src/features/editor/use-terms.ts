import { readToken } from '@/chain/read-token.ts'
import { isUnreachable } from '@/chain/transactions/explain.ts'
import { type AddressInput, usePayeeInput } from '@/data/account/use-address-input.ts'
import { useLookup } from '@/data/use-lookup.ts'
import { listedTokens } from '@/data/use-token.ts'
import { readAddress, whyNoAddress, wrongChain } from '@/domain/address.ts'
import { type ParsedAmount, parseAmount } from '@/domain/amount.ts'
import { readCapacity } from '@/domain/capacity.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Token } from '@/domain/money.ts'
import { site } from '@/domain/site.ts'
import type { Draft } from './draft.ts'

interface Currency {
  token?: Token
  error?: string
  looking?: boolean
}

/** What a draft says about seats and money. */
export interface TermsReading {
  currency: Currency
  /** Undefined until the currency is known. */
  deposit: ParsedAmount | undefined
  seats: ReturnType<typeof readCapacity>
  /** Empty if the guests share. */
  beneficiary: AddressInput
}

export function useCurrency(typedAddress: string): Currency {
  const reading = readAddress(typedAddress, 'token')
  const elsewhere = wrongChain(reading, site().chain)
  const address = elsewhere ? undefined : reading.address
  const listed = listedTokens().find((token) => token.address === address)
  const unlisted = useLookup(
    'token',
    listed ? undefined : address,
    () => readToken(address as Hex),
    { retry: 1 },
  )
  const token = listed ?? unlisted.data
  if (token) return { token }
  if (!address) {
    const error = elsewhere ?? whyNoAddress(typedAddress)
    return { error: error ?? 'Enter the address of the token’s contract.' }
  }
  if (!unlisted.isError) return { error: 'Looking up the token…', looking: true }
  if (isUnreachable(unlisted.error))
    return { error: 'The token could not be looked up. Check your connection.' }
  return { error: `No token answers at that address on ${site().chain.name}.` }
}

export function useTerms(draft: Draft): TermsReading {
  const currency = useCurrency(draft.currency === 'other' ? draft.otherToken : draft.currency)
  const beneficiary = usePayeeInput(draft.beneficiary, currency.token?.address)
  return {
    currency,
    deposit: currency.token && parseAmount(draft.deposit, currency.token),
    seats: readCapacity(draft.capacity),
    beneficiary: draft.noShows === 'named' ? beneficiary : {},
  }
}
