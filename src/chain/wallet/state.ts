import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { deviceStorage } from '@/domain/storage.ts'

export interface WalletOption {
  id: string
  name: string
  icon: string | undefined
}

export interface WalletState {
  /** Lower case. Undefined while no wallet is connected. */
  address?: Hex
  chainId?: number
  /** The account is a passkey, or a key kept on the device. */
  isWalletless?: boolean
  /** True while the last visit's wallet is being reconnected. */
  restoring: boolean
  /** The wallets in this browser. Undefined until the wallet code has loaded. */
  options?: WalletOption[]
  /** The demo account chosen on this page, in case the browser will not store the choice. */
  demoAccount?: Hex
  /** Whether the connect dialog is open. */
  choosing: boolean
}

/** A mirror of wagmi's state, so that pages can render before wagmi has loaded. */
export const useWallet = create<WalletState>(() => ({ restoring: false, choosing: false }))

/** `connector` is the wallet of the last visit, and `demo` or `local` that one's account. */
export const walletMemory = deviceStorage<string>('wallet', 1)

export function useHasWallet(): boolean {
  return useWallet(({ address, isWalletless }) => !!address && !isWalletless)
}

/** Whether the site's sponsor is asked to pay the account's fees. */
export function isSponsored({ isWalletless }: WalletState = useWallet.getState()): boolean {
  return !!isWalletless && !!site().sponsor
}

/** The connected address, after asking for a wallet if need be. Undefined if the person declines. */
export function requireWallet(): Promise<Hex | undefined> {
  const { address } = useWallet.getState()
  if (address) return Promise.resolve(address)
  useWallet.setState({ choosing: true })
  return new Promise((resolve) => {
    const stop = useWallet.subscribe((state) => {
      if (state.choosing && !state.address) return
      stop()
      useWallet.setState({ choosing: false })
      resolve(state.address)
    })
  })
}
