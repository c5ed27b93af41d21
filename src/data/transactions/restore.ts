import { knownBlocks, MAX_LAG_MS } from '@/chain/known-blocks.ts'
import type { TransactionRecord } from '@/chain/transactions/record.ts'
import { poll } from '../sync/poll.ts'
import { saveTransaction, storedTransactions as stored, useTransactions } from './store.ts'

/** A multisig can take days to collect its signatures. */
const KEEP_OPEN_MS = 7 * 24 * 3600_000
const KEEP_FINISHED_MS = 3600_000

/** Picks up where the last visit left off, and keeps in step with other tabs. */
export function restoreTransactions(): void {
  for (const record of stored.all()) {
    const finished = ['mined', 'indexed', 'failed'].includes(record.state)
    const expired = Date.now() - record.since > (finished ? KEEP_FINISHED_MS : KEEP_OPEN_MS)
    const neverAsked = record.state === 'signing' && record.startBlock === undefined
    // Unless the network has shown it, a nonce may be the guess that an earlier release made.
    if (!record.seenAt) record.nonce = undefined
    if (record.block && Date.now() - record.since < MAX_LAG_MS)
      knownBlocks.noteChange(record.block.number)
    if (expired || neverAsked) stored.remove(record.id)
    // The wallet's answer went to the page before the reload. Only the chain can tell now.
    else if (record.state === 'signing') saveTransaction({ ...record, state: 'unseen' })
    else useTransactions.setState({ [record.id]: record })
  }
  addEventListener('storage', ({ key, newValue }) => {
    if (!stored.owns(key) || !newValue) return
    const record: TransactionRecord = JSON.parse(newValue)
    useTransactions.setState({ [record.id]: record })
    if (record.state === 'mined') poll.wake()
  })
  if (Object.keys(useTransactions.getState()).length > 0) {
    void import('./watch.ts').then(({ watchTransactions }) => watchTransactions())
  }
}
