import { noteBlockTime } from '@/chain/clock.ts'
import { readBlock } from '@/chain/rpc.ts'
import { SyncDocument, type SyncQuery } from '@/generated/graphql.ts'
import { liveClient } from '@/graph/clients.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { answerOrder } from '@/graph/link.ts'
import { GraphProblem, toProblem } from '@/graph/problem.ts'
import { type BlockRef, type Health, isDown, useSync } from '@/graph/sync-state.ts'
import { markIndexed } from '../transactions/store.ts'
import { createLagMeter } from './lag.ts'
import { forgetPast, refreshChainReads, refreshPresent } from './refresh.ts'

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

/** Returns one round of the poll that drives all refreshing. It resolves to whether data changed. */
export function createSyncRound(): () => Promise<boolean> {
  const lag = createLagMeter()
  let lastMark: string | undefined
  let chainCheckedAt = 0

  async function checkChain(): Promise<void> {
    if (Date.now() - chainCheckedAt < CHAIN_CHECK_MS) return
    chainCheckedAt = Date.now()
    const head = await readBlock('latest').catch(() => null)
    if (!head) return
    lag.sawChainAt(head.number, Date.now())
    const before = useSync.getState().chainHead
    if (head.hash === before?.hash) return
    noteBlockTime(head.number, head.timestamp)
    useSync.setState({ chainHead: head })
    if (before) void refreshChainReads()
  }

  /** Tells a reorg from an endpoint that merely lags behind one we used before. */
  async function wasReorged(block: BlockRef | undefined): Promise<boolean> {
    if (!block?.hash) return false
    return readBlock(block.number).then(
      (canonical) => canonical?.hash !== block.hash,
      () => false,
    )
  }

  async function followIndex(): Promise<boolean> {
    const before = useSync.getState()
    const { head, activity } = await readIndex()
    const changedAt = Number(activity?.blockNumber ?? 0)
    const mark = `${activity?.id}:${activity?.transactionHash}`
    const newLog = lastMark !== undefined && mark !== lastMark
    const forked = head.number === before.indexed?.number && head.hash !== before.indexed.hash
    const changed = answerOrder.takeOldest() < changedAt || newLog || forked || !!before.problem
    lastMark = mark
    answerOrder.lastChange = changedAt

    if (changed) await refreshPresent()
    if (changed && (await wasReorged(before.indexed))) forgetPast()
    const health = lag.isBehind(head.number, Date.now()) ? 'behind' : 'ok'
    const moved = head.hash !== before.indexed?.hash
    if (moved && head.timestamp) noteBlockTime(head.number, head.timestamp)
    useSync.setState({
      health,
      problem: undefined,
      indexed: moved ? head : before.indexed,
      lastTransaction: activity?.transactionHash,
    })
    markIndexed()
    if (health === 'behind') endpoints.preferNext()
    return changed
  }

  async function report(problem: GraphProblem): Promise<void> {
    if (problem.kind === 'ahead' && (await wasReorged(useSync.getState().indexed))) {
      forgetPast()
      return useSync.setState({ problem, indexed: undefined })
    }
    const health: Health =
      problem.kind === 'ahead' ? 'behind' : problem.kind === 'failed' ? 'failed' : 'unreachable'
    if (isDown(health)) endpoints.preferNext()
    useSync.setState({ health, problem })
  }

  return async () => {
    // Not awaited: a slow RPC node must not hold up the page.
    void checkChain()
    const { health } = useSync.getState()
    try {
      return await followIndex()
    } catch (error) {
      await report(toProblem(error))
      return false
    } finally {
      // The chain takes over.
      const now = useSync.getState().health
      if (now !== health && now !== 'ok') void refreshChainReads()
    }
  }
}
