import { forgetBlockTimes } from '@/chain/clock.ts'
import { readBlock } from '@/chain/rpc.ts'
import { historyClient, liveClient } from '@/graph/clients.ts'
import { answerOrder } from '@/graph/link.ts'
import { useSync } from '@/graph/sync-state.ts'
import { clearBlockTimes } from '../history/block-times.ts'
import { useReadClient } from '../read-client.ts'

/** Runs every `useChainRead` on the page again, and waits for all but those in the background. */
export async function refreshChainReads(): Promise<void> {
  const client = useReadClient.getState()?.client
  const reads = client?.getQueryCache().findAll({ type: 'active' }) ?? []
  await Promise.all(
    reads.map(({ meta, promise, queryKey }) => {
      if (!meta?.followsChain) return undefined
      // A read on its way may predate the change. Restarting it would let none finish on a fast chain.
      const done = Promise.allSettled([promise]).then(() =>
        client?.refetchQueries({ queryKey, exact: true }, { cancelRefetch: false }),
      )
      return meta.inBackground ? undefined : done
    }),
  )
}

/** Reads all that the page shows of the present again. Paged lists go by `version`. */
export async function refreshPresent(): Promise<void> {
  useSync.setState(({ version }) => ({ version: version + 1 }))
  void refreshChainReads()
  // Each query shows its own error.
  await liveClient.refetchQueries({ include: 'active' }).catch(() => {})
}

/** After a reorg. */
export function forgetPast(): void {
  answerOrder.restart(async (number) => (await readBlock(number))?.hash)
  useSync.setState(({ reorgs }) => ({ reorgs: reorgs + 1 }))
  historyClient.resetStore().catch(() => {})
  clearBlockTimes()
  forgetBlockTimes()
}
