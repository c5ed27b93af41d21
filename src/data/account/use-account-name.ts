import { type Hex, shortHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { useLookup } from '../use-lookup.ts'

export function demoLabel(address: Hex): string | undefined {
  return site().demo?.accounts.find((account) => account.address === address)?.label
}

/** A demo account's label, the ENS name where the site is set up for it, or the short address. */
export function useAccountName(address: Hex): string {
  const { data } = useLookup('ens-name', site().ens && address, async () =>
    (await import('@/chain/read-ens.ts')).readEnsName(address),
  )
  return demoLabel(address) ?? data ?? shortHex(address)
}
