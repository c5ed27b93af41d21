import { create } from 'zustand'
import { shelf } from '@/domain/storage.ts'
import type { TransactionRecord } from './record.ts'

/** A multisig can take days to collect its signatures. */
const KEEP_OPEN_MS = 7 * 24 * 3600_000
const KEEP_FINISHED_MS = 3600_000

// One key a transaction, so that tabs never overwrite each other's.
const stored = shelf<TransactionRecord>('transaction', 1)

export const useTransactions = create<Record<string, TransactionRecord>>(() => ({}))

export function saveTransaction(record: TransactionRecord): void {
  stored.set(record.id, record)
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

/** Marks as indexed whatever was mined up to this block. */
export function noteIndexed(block: number): void {
  for (const record of Object.values(useTransactions.getState())) {
    if (record.state === 'mined' && record.block && record.block.number <= block) {
      updateTransaction(record.id, { state: 'indexed' })
    }
  }
}

/** Picks up where the last visit left off, and keeps in step with other tabs. */
export function restoreTransactions(): void {
  for (const record of stored.all()) {
    const finished = ['mined', 'indexed', 'failed'].includes(record.state)
    const expired = Date.now() - record.since > (finished ? KEEP_FINISHED_MS : KEEP_OPEN_MS)
    const neverAsked = record.state === 'signing' && record.startBlock === undefined
    if (expired || neverAsked) stored.remove(record.id)
    // The wallet's answer went to the page before the reload. Only the chain can tell now.
    else if (record.state === 'signing') saveTransaction({ ...record, state: 'unseen' })
    else useTransactions.setState({ [record.id]: record })
  }
  addEventListener('storage', ({ key, newValue }) => {
    if (!stored.owns(key) || !newValue) return
    const record: TransactionRecord = JSON.parse(newValue)
    useTransactions.setState({ [record.id]: record })
  })
  if (Object.keys(useTransactions.getState()).length > 0) {
    void import('./watch.ts').then(({ watchTransactions }) => watchTransactions())
  }
}
