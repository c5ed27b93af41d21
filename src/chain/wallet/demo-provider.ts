import type { EIP1193Provider } from 'viem'
import type { Hex } from '@/domain/hex.ts'
import { rpc } from '../rpc.ts'
import { useWallet, walletMemory } from './state.ts'

type AccountsListener = (accounts: Hex[]) => void

const listeners = new Set<AccountsListener>()

export function selectDemoAccount(address: Hex): void {
  useWallet.setState({ demoAccount: address })
  walletMemory.set('demo', address)
  for (const listener of listeners) listener([address])
}

/** A wallet for the local chain alone, whose node signs for its own accounts. The app holds no key. */
export const demoProvider = {
  async request({ method, params }: { method: string; params?: unknown }): Promise<unknown> {
    if (method === 'eth_accounts' || method === 'eth_requestAccounts') {
      const account = useWallet.getState().demoAccount ?? (walletMemory.get('demo') as Hex)
      useWallet.setState({ demoAccount: account })
      return account ? [account] : []
    }
    if (method.startsWith('wallet_')) {
      throw Object.assign(new Error(`Demo accounts do not support ${method}.`), { code: 4200 })
    }
    return rpc(method, params)
  },
  on(event: string, listener: AccountsListener): void {
    if (event === 'accountsChanged') listeners.add(listener)
  },
  removeListener(_event: string, listener: AccountsListener): void {
    listeners.delete(listener)
  },
} as EIP1193Provider
