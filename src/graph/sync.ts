import { SyncDocument, type SyncQuery } from '@/generated/graphql.ts'
import { historyClient, liveClient } from './clients.ts'
import { preferNextEndpoint } from './endpoints.ts'
import { createLagMeter } from './lag.ts'
import { forgetBlocksSeen, noteLastChange, takeOldestAnswer } from './link.ts'
import { GraphProblem, toProblem } from './problem.ts'
import { type BlockRef, type Health, isDown, useSync } from './sync-state.ts'

/** Reads a block from the chain itself. Null if there is none of that number. */
export type BlockReader = (block: number | 'latest') => Promise<BlockRef | null>

type LastActivity = SyncQuery['activities'][number] | undefined

const CHAIN_CHECK_MS = 1000

async function readIndex(): Promise<{ head: BlockRef; activity: LastActivity }> {
  const { data } = await liveClient.query({ query: SyncDocument, fetchPolicy: 'no-cache' })
  if (!data?._meta) throw new GraphProblem('refused', 'The endpoint gave no _meta.')
  if (data._meta.hasIndexingErrors) throw new GraphProblem('failed', 'indexing_error')
  const { number, hash, timestamp } = data._meta.block
  const head = { number, hash: hash ?? undefined, timestamp: timestamp ?? undefined }
  return { head, activity: data.activities[0] }
}

async function refreshPresent(): Promise<void> {
  useSync.setState(({ version }) => ({ version: version + 1 }))
  // Each query shows its own error.
  await liveClient.refetchQueries({ include: 'active' }).catch(() => {})
}

/** Returns one round of the poll that drives all refreshing. It resolves to whether data changed. */
export function createSyncRound(readBlock: BlockReader): () => Promise<boolean> {
  const lag = createLagMeter()
  let lastMark: string | undefined
  let chainCheckedAt = 0

  async function checkChain(): Promise<void> {
    if (Date.now() - chainCheckedAt < CHAIN_CHECK_MS) return
    chainCheckedAt = Date.now()
    const head = await readBlock('latest').catch(() => null)
    if (!head) return
    lag.sawChainAt(head.number, Date.now())
    if (head.hash !== useSync.getState().chainHead?.hash) useSync.setState({ chainHead: head })
  }

  /** Tells a reorg from an endpoint that merely lags behind one we used before. */
  async function wasReorged(block: BlockRef | undefined): Promise<boolean> {
    if (!block?.hash) return false
    return readBlock(block.number).then(
      (canonical) => canonical?.hash !== block.hash,
      () => false,
    )
  }

  function forgetPast(): void {
    forgetBlocksSeen(async (number) => (await readBlock(number))?.hash)
    useSync.setState(({ reorgs }) => ({ reorgs: reorgs + 1 }))
    historyClient.resetStore().catch(() => {})
  }

  async function followIndex(): Promise<boolean> {
    const before = useSync.getState()
    const { head, activity } = await readIndex()
    const changedAt = Number(activity?.blockNumber ?? 0)
    const mark = `${activity?.id}:${activity?.transactionHash}`
    const newLog = lastMark !== undefined && mark !== lastMark
    const forked = head.number === before.indexed?.number && head.hash !== before.indexed.hash
    const changed = takeOldestAnswer() < changedAt || newLog || forked || !!before.problem
    lastMark = mark
    noteLastChange(changedAt)

    if (changed) await refreshPresent()
    if (changed && (await wasReorged(before.indexed))) forgetPast()
    const health = lag.isBehind(head.number, Date.now()) ? 'behind' : 'ok'
    useSync.setState({
      health,
      problem: undefined,
      indexed: head.hash === before.indexed?.hash ? before.indexed : head,
      lastTransaction: activity?.transactionHash,
    })
    if (health === 'behind') preferNextEndpoint()
    return changed
  }

  async function report(problem: GraphProblem): Promise<void> {
    if (problem.kind === 'ahead' && (await wasReorged(useSync.getState().indexed))) {
      forgetPast()
      return useSync.setState({ problem, indexed: undefined })
    }
    const health: Health =
      problem.kind === 'ahead' ? 'behind' : problem.kind === 'failed' ? 'failed' : 'unreachable'
    if (isDown(health)) preferNextEndpoint()
    useSync.setState({ health, problem })
  }

  return async () => {
    // Not awaited: a slow RPC node must not hold up the page.
    void checkChain()
    try {
      return await followIndex()
    } catch (error) {
      await report(toProblem(error))
      return false
    }
  }
}
