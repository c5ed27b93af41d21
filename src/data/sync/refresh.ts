import type { Query } from '@tanstack/react-query'
import { knownBlocks } from '@/chain/known-blocks.ts'
import { readBlock } from '@/chain/rpc.ts'
import { historyClient, liveClient } from '@/graph/clients.ts'
import { answerOrder } from '@/graph/link.ts'
import { useSync } from '@/graph/sync-state.ts'
import { clearBlockTimes } from '../history/block-times.ts'
import { useReadClient } from '../read-client.ts'

function chainReads(): Query[] {
  const reads = useReadClient.getState()?.client.getQueryCache().findAll({ type: 'active' }) ?? []
  return reads.filter(({ meta }) => meta?.followsChain)
}

/** Runs every `useChainRead` on the page again, and waits for all but those in the background. */
export async function refreshChainReads({ background = true } = {}): Promise<void> {
  const client = useReadClient.getState()?.client
  const runs = chainReads().map(({ meta, promise, queryKey }) => {
    if (meta?.inBackground && !background) return undefined
    // A read on its way may predate the change. Restarting it would let none finish on a fast chain.
    const done = Promise.allSettled([promise]).then(() =>
      client?.refetchQueries({ queryKey, exact: true }, { cancelRefetch: false }),
    )
    return meta?.inBackground ? undefined : done
  })
  await Promise.all([...runs, new Promise((resolve) => setTimeout(resolve))])
  // The change may have brought new reads onto the page.
  await Promise.allSettled(chainReads().map(({ meta, promise }) => meta?.inBackground || promise))
}

/** Runs the page's queries about the present again. Paged lists go by `version`. */
export async function refreshQueries(): Promise<void> {
  useSync.setState(({ version }) => ({ version: version + 1 }))
  // Each query shows its own error.
  await liveClient.refetchQueries({ include: 'active' }).catch(() => {})
}

/** After a reorg. */
export function forgetPast(): void {
  answerOrder.restart(async (number) => (await readBlock(number))?.hash)
  useSync.setState(({ reorgs }) => ({ reorgs: reorgs + 1 }))
  historyClient.resetStore().catch(() => {})
  clearBlockTimes()
  knownBlocks.noteReorg()
}
