import { clearBlockTimes } from '@/chain/block-times.ts'
import { announceChainChange } from '@/chain/changes.ts'
import { forgetBlockTimes, noteBlockTime, startClock } from '@/chain/clock.ts'
import { readBlock } from '@/chain/rpc.ts'
import { noteIndexed, restoreTransactions, useTransactions } from '@/chain/transactions/store.ts'
import { restoreWallet } from '@/chain/wallet/state.ts'
import { startPoll, wakePoll } from '@/graph/poll.ts'
import { type SyncState, useSync } from '@/graph/sync-state.ts'

function followSync(state: SyncState, before: SyncState): void {
  if (state.reorgs !== before.reorgs) {
    clearBlockTimes()
    forgetBlockTimes()
  }
  for (const key of ['indexed', 'chainHead'] as const) {
    const block = state[key]
    if (block?.timestamp && block !== before[key]) noteBlockTime(block.number, block.timestamp)
  }
  if (state.indexed && state.indexed !== before.indexed) noteIndexed(state.indexed.number)
  const chainMoved = before.chainHead !== undefined && state.chainHead !== before.chainHead
  if (chainMoved || state.version !== before.version) void announceChainChange()
}

function followTransactions(): void {
  const { indexed } = useSync.getState()
  if (indexed) noteIndexed(indexed.number)
}

/** Joins the subgraph side to the chain side, which know nothing of each other, and starts both. */
export function startServices(): void {
  useSync.subscribe(followSync)
  useTransactions.subscribe(followTransactions)
  useTransactions.subscribe((records, before) => {
    const justMined = ({ id, state }: (typeof records)[string]): boolean =>
      state === 'mined' && before[id]?.state !== 'mined'
    if (Object.values(records).some(justMined)) wakePoll()
  })

  startClock()
  startPoll(readBlock)
  restoreTransactions()
  void restoreWallet()
}
