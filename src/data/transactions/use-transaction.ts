import { isInFlight, type TransactionRecord } from '@/chain/transactions/record.ts'
import { useWallet } from '@/chain/wallet/state.ts'
import type { Hex } from '@/domain/hex.ts'
import { matching, type TransactionFilter, useTransactions } from './store.ts'

export interface TransactionStatus {
  /** The connected account's newest transaction that fits, from before a reload too. */
  record: TransactionRecord | undefined
  /** In the wallet or on its way: do not offer the action again. Dismissing it lifts this. */
  busy: boolean
  /** Mined, but the subgraph does not show it yet. */
  indexing: boolean
}

/** `from` stands in for the connected account. */
export function useTransaction(filter: TransactionFilter, from?: Hex): TransactionStatus {
  const address = useWallet((wallet) => from ?? wallet.address)
  const record = useTransactions((records) => matching(records, address, filter).at(-1))
  return {
    record,
    busy: isInFlight(record) && !record?.dismissed,
    indexing: record?.state === 'mined',
  }
}
