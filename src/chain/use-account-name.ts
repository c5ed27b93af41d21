import { useEffect } from 'react'
import { create } from 'zustand'
import { type Hex, shortHex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'

const useEnsNames = create<Record<Hex, string | null>>(() => ({}))

async function lookUp(address: Hex): Promise<void> {
  if (!site().ens || address in useEnsNames.getState()) return
  useEnsNames.setState({ [address]: null })
  const { readEnsName } = await import('./read-ens.ts')
  useEnsNames.setState({ [address]: await readEnsName(address) })
}

export function demoLabel(address: Hex): string | undefined {
  return site().demo?.accounts.find((account) => account.address === address)?.label
}

/** A demo account's label, the ENS name where the site is set up for it, or the short address. */
export function useAccountName(address: Hex): string {
  useEffect(() => {
    // The address serves if the lookup fails.
    lookUp(address).catch(() => {})
  }, [address])
  const ensName = useEnsNames((names) => names[address])
  return demoLabel(address) ?? ensName ?? shortHex(address)
}
