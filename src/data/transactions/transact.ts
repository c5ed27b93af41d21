import { type Intent, isInFlight, type TransactionRecord } from '@/chain/transactions/record.ts'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { lowerHex } from '@/domain/hex.ts'
import {
  getTransaction,
  matching,
  saveTransaction,
  updateTransaction,
  useTransactions,
} from './store.ts'

/**
 * The one way the app writes: right chain, simulate, sign, mined, indexed. It resolves once the
 * transaction is mined or cannot be counted on, and never rejects: the record and the tray tell what
 * happened. Undefined means the person chose not to connect a wallet.
 */
export async function transact(intent: Intent): Promise<TransactionRecord | undefined> {
  const { calls: _calls, signer, ...description } = intent
  const from = signer ? lowerHex(signer.address) : await requireWallet()
  if (!from) return undefined

  // A new attempt outdates what is on show about the last one.
  for (const earlier of matching(useTransactions.getState(), from, intent)) {
    if (!isInFlight(earlier)) updateTransaction(earlier.id, { dismissed: true })
  }
  const id = `${Date.now()}-${Math.random().toString(36).slice(2)}`
  const isWalletless = !!signer || useWallet.getState().isWalletless
  saveTransaction({ ...description, id, from, isWalletless, state: 'signing', since: Date.now() })

  await import('./send.ts').then(
    ({ send }) => send(id, intent),
    () => {
      const message = 'Part of the app could not be loaded. Check your connection and reload.'
      updateTransaction(id, { state: 'failed', failure: { reason: 'error', message } })
    },
  )
  return getTransaction(id)
}
