import { inspect } from '@/chain/transactions/inspect.ts'
import { isMined, type TransactionRecord } from '@/chain/transactions/record.ts'
import { isLoopback } from '@/domain/config.ts'
import { site } from '@/domain/site.ts'
import { poll } from '../sync/poll.ts'
import { refreshChainReads } from '../sync/refresh.ts'
import { getTransaction, markIndexed, updateTransaction, useTransactions } from './store.ts'

/** How long a success is checked against reorgs. */
const REORG_WATCH_MS = 10 * 60_000
const SLOWEST_MS = 30_000

function isWatched(record: TransactionRecord): boolean {
  if (record.state === 'failed' || record.startBlock === undefined) return false
  return !isMined(record) || Date.now() - record.since < REORG_WATCH_MS
}

function quickest(): number {
  return site().chain.rpcUrls.every(isLoopback) ? 100 : 1000
}

function createWatcher(): () => void {
  const lookedAt = new Map<string, { at: number; state: string }>()
  let timer: ReturnType<typeof setTimeout> | undefined
  let looking = false

  /** The longer nothing happens, the less often we look. */
  function isDue({ id, state, since }: TransactionRecord): boolean {
    const last = lookedAt.get(id)
    if (last?.state !== state) return true
    const floor = state === 'sent' ? quickest() : quickest() * 5
    return Date.now() - last.at >= Math.min(SLOWEST_MS, Math.max(floor, (Date.now() - since) / 10))
  }

  async function look(record: TransactionRecord): Promise<void> {
    const { id, state } = record
    lookedAt.set(id, { at: Date.now(), state })
    // An unreachable node is no news about the transaction.
    const change = await inspect(record).catch(() => undefined)
    if (!change) return
    // The page must show the new state of the chain before the button is free again.
    const landed = change.state && ['mined', 'undone', 'failed'].includes(change.state)
    if (landed) await refreshChainReads()
    if (getTransaction(id).state === state) updateTransaction(id, change)
    if (change.state !== 'mined') return
    markIndexed()
    poll.wake()
  }

  return function watch(): void {
    clearTimeout(timer)
    if (looking) return
    const watched = Object.values(useTransactions.getState()).filter(isWatched)
    if (watched.length === 0) return
    looking = true
    // A hidden tab follows only what it is waiting for: on a phone the wallet app is in front.
    const due = watched.filter((record) => isDue(record) && (!document.hidden || !isMined(record)))
    void Promise.all(due.map(look)).finally(() => {
      looking = false
      timer = setTimeout(watch, quickest())
    })
  }
}

/** Follows every open transaction until it has ended and is safe from reorgs. */
export const watchTransactions: () => void = createWatcher()
