import { REORG_DEPTH } from '@/chain/known-blocks.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { answerOrder } from '@/graph/link.ts'
import { type Health, isDown, useSync } from '@/graph/sync-state.ts'
import { type ReadOptions, useBlockToRead } from '@/graph/viewed-block.ts'
import { useTransactions } from './transactions/store.ts'

/** `index-then-chain`: take the index's answer, and ask the chain for what it may lack. */
export type Source = 'index' | 'index-then-chain' | 'chain'

/** The one rule for whom to believe. Where neither answers, the device's own copy stands in. */
function chooseSource(health: Health, failed = false, unindexed = false): Source {
  if (failed || isDown(health)) return 'chain'
  return unindexed || health === 'behind' ? 'index-then-chain' : 'index'
}

export function currentSource(): Source {
  return chooseSource(useSync.getState().health)
}

/** Where to search the logs from, for what the index's answers so far may lack. */
export function firstUnindexedBlock(): number {
  return Math.max(site().startBlock, answerOrder.floor - REORG_DEPTH)
}

interface Subject extends Pick<ReadOptions, 'at'> {
  /** The index gave an error for this very question. */
  failed?: boolean
  eventId?: Hex
  account?: Hex
  /** Only transactions of this kind can change the subject. */
  kind?: string
}

/** With no event or account named, the device's own transactions wait for the index like any other. */
export function useSource({ eventId, account, kind, failed, at }: Subject = {}): Source {
  const isPast = useBlockToRead({ at }) !== undefined
  const unindexed = useTransactions((records) =>
    Object.values(records).some(
      (record) =>
        !!record.block &&
        record.state !== 'indexed' &&
        (!kind || record.kind === kind) &&
        (record.from === account || (!!eventId && record.eventId === eventId)),
    ),
  )
  return useSync(({ health }) => (isPast ? 'index' : chooseSource(health, failed, unindexed)))
}
