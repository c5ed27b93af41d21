import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/**
 * An account that needs no wallet. Kept in browser storage as it stands: any change but a new
 * optional field needs a new version.
 */
export interface LocalAccount {
  address: Hex
  /** The passkey that gives its key. */
  credentialId?: string
  /** Only for a key that is kept on the device. A passkey's is stored nowhere. */
  phrase?: string
  isPhraseSaved?: boolean
}

// Its money is the account's on every chain, and under any contract that the site moves to.
const stored = deviceStorage<LocalAccount>('account', 1, 'any')

/** What this page has saved, in case the browser will not store it. */
const useSaved = create<Partial<Record<Hex, LocalAccount>>>(() => ({}))

export function localAccount(address: Hex): LocalAccount | undefined {
  return stored.get(address) ?? useSaved.getState()[address]
}

export function useLocalAccount(address: Hex): LocalAccount | undefined {
  return useSaved((saved) => saved[address]) ?? stored.get(address)
}

export function allLocalAccounts(): LocalAccount[] {
  return stored.all()
}

/** Adds to what is known of the account. Returns false if the browser refused to keep it. */
export function saveLocalAccount(change: LocalAccount): boolean {
  const account = { ...localAccount(change.address), ...change }
  useSaved.setState({ [account.address]: account })
  return stored.set(account.address, account)
}

export function removeLocalAccount(address: Hex): void {
  stored.remove(address)
  useSaved.setState({ [address]: undefined })
}
