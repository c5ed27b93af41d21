import { create } from 'zustand'
import type { TransactionRecord } from '@/chain/transactions/record.ts'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { useSync } from '@/graph/sync-state.ts'

// One key a transaction, so that tabs never overwrite each other's.
export const storedTransactions = deviceStorage<TransactionRecord>('transaction', 1)

export const useTransactions = create<Record<string, TransactionRecord>>(() => ({}))

export function saveTransaction(record: TransactionRecord): void {
  storedTransactions.set(record.id, record)
  useTransactions.setState({ [record.id]: record })
}

export function getTransaction(id: string): TransactionRecord {
  const record = useTransactions.getState()[id]
  if (!record) throw new Error(`There is no transaction ${id}.`)
  return record
}

/** A new state shows a dismissed transaction again, unless it is merely indexed. */
export function updateTransaction(id: string, change: Partial<TransactionRecord>): void {
  const record = getTransaction(id)
  const entered = change.state !== undefined && change.state !== record.state
  const dismissed = change.state === 'indexed' && record.dismissed
  saveTransaction({ ...record, ...(entered && { since: Date.now(), dismissed }), ...change })
}

/** Marks as indexed whatever was mined up to the indexed block. */
export function markIndexed(): void {
  const block = useSync.getState().indexed?.number ?? -1
  for (const record of Object.values(useTransactions.getState())) {
    if (record.state === 'mined' && record.block && record.block.number <= block) {
      updateTransaction(record.id, { state: 'indexed' })
    }
  }
}

export interface TransactionFilter {
  kind?: string
  eventId?: Hex
}

/** Oldest first. */
export function matching(
  records: Record<string, TransactionRecord>,
  from: Hex | undefined,
  { kind, eventId }: TransactionFilter,
): TransactionRecord[] {
  return Object.values(records)
    .filter((record) => record.from === from)
    .filter((record) => (!kind || record.kind === kind) && (!eventId || record.eventId === eventId))
    .sort((a, b) => a.id.localeCompare(b.id))
}
