import { knownBlocks } from '@/chain/known-blocks.ts'
import { type Change, inspect, type Notes, type Observer } from '@/chain/transactions/inspect.ts'
import { nodeAndWallet } from '@/chain/transactions/observer.ts'
import { isMined, type TransactionRecord } from '@/chain/transactions/record.ts'
import { lookDelay, paceOf } from '@/chain/transactions/schedule.ts'
import type { Hex } from '@/domain/hex.ts'
import { isLocalStack, poll } from '../sync/poll.ts'
import { refreshChainReads } from '../sync/refresh.ts'
import { getTransaction, markIndexed, updateTransaction, useTransactions } from './store.ts'

const TICK_MS = 100

interface Watch extends Notes {
  lookedAt: number
  looking?: boolean
  reorgs: number
}

function isOtherAttempt({ id, evidence }: TransactionRecord, hash: Hex): boolean {
  const aim = JSON.stringify(evidence)
  return Object.values(useTransactions.getState()).some(
    (other) => other.id !== id && other.hash === hash && JSON.stringify(other.evidence) === aim,
  )
}

async function apply({ id, state }: TransactionRecord, change: Change): Promise<void> {
  const isCurrent = (): boolean => getTransaction(id).state === state
  const { block } = change
  if (block && isCurrent()) {
    knownBlocks.note(block.number)
    knownBlocks.noteChange(block.number)
    // From here on `useSource` turns to the chain for what this changed.
    updateTransaction(id, { block })
  }
  // The page must show the new state of the chain before the button is free again.
  if (block || change.state === 'undone' || change.state === 'failed') await refreshChainReads()
  if (isCurrent()) updateTransaction(id, change)
  if (!block) return
  markIndexed()
  poll.wake()
}

function createWatcher(): () => void {
  const watches = new Map<string, Watch>()
  let timer: ReturnType<typeof setTimeout> | undefined

  async function look(record: TransactionRecord, watch: Watch, chain: Observer): Promise<void> {
    Object.assign(watch, { looking: true, lookedAt: Date.now(), reorgs: knownBlocks.reorgs })
    // An unreachable node is no news about the transaction.
    const change = await inspect(record, watch, chain).catch(() => undefined)
    if (change) await apply(record, change)
    if (change?.state && change.state !== record.state) watch.doubt = undefined
    watch.looking = false
  }

  return function tick(): void {
    clearTimeout(timer)
    const chain = { ...nodeAndWallet, isOtherAttempt, paceMs: paceOf(isLocalStack()) }
    for (const record of Object.values(useTransactions.getState())) {
      const watch = watches.get(record.id) ?? { lookedAt: 0, reorgs: knownBlocks.reorgs }
      watches.set(record.id, watch)
      const delay = lookDelay(record, watch, Date.now(), chain.paceMs)
      if (delay === undefined) continue
      clearTimeout(timer)
      timer = setTimeout(tick, TICK_MS)
      // A hidden tab follows only what it is waiting for: on a phone the wallet app is in front.
      if (watch.looking || (document.hidden && isMined(record))) continue
      const isDue = Date.now() - Math.max(watch.lookedAt, record.since) >= delay
      if (isDue || watch.reorgs !== knownBlocks.reorgs) void look(record, watch, chain)
    }
  }
}

/** Follows every open transaction until it has ended and is safe from reorgs. */
export const watchTransactions: () => void = createWatcher()
