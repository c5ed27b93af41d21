import { noteBlockTime } from '@/chain/clock.ts'
import { knownBlocks, REORG_DEPTH } from '@/chain/known-blocks.ts'
import { findHeader, readBlock } from '@/chain/rpc.ts'
import { SyncDocument, type SyncQuery } from '@/generated/graphql.ts'
import { liveClient } from '@/graph/clients.ts'
import { endpoints } from '@/graph/endpoints.ts'
import { answerOrder } from '@/graph/link.ts'
import { GraphProblem, toProblem } from '@/graph/problem.ts'
import { type BlockRef, type Health, isDown, useSync } from '@/graph/sync-state.ts'
import { markIndexed, useTransactions } from '../transactions/store.ts'
import { createChainCheck } from './check-chain.ts'
import { createLagMeter } from './lag.ts'
import { forgetPast, refreshChainReads, refreshQueries } from './refresh.ts'

type LastActivity = SyncQuery['activities'][number] | undefined

async function readIndex(): Promise<{ head: BlockRef; activity: LastActivity }> {
  const { data } = await liveClient.query({ query: SyncDocument, fetchPolicy: 'no-cache' })
  if (!data?._meta) throw new GraphProblem('refused', 'The endpoint gave no _meta.')
  if (data._meta.hasIndexingErrors) throw new GraphProblem('failed', 'indexing_error')
  const { number, hash, timestamp } = data._meta.block
  const head = { number, hash: hash ?? undefined, timestamp: timestamp ?? undefined }
  return { head, activity: data.activities[0] }
}

/** Tells a reorg from an endpoint that lags. A node that lacks the block may only be lagging too. */
async function wasReorged(block: BlockRef | undefined, indexLacksIt = false): Promise<boolean> {
  if (!block?.hash) return false
  return (indexLacksIt ? findHeader : readBlock)(block.number).then(
    (canonical) => (canonical ? canonical.hash !== block.hash : indexLacksIt),
    () => false,
  )
}

function isOwn(activity: LastActivity): boolean {
  return Object.values(useTransactions.getState()).some(
    ({ state, hash }) => state === 'mined' && hash === activity?.transactionHash,
  )
}

/** The poll gets no answer while the browser's index catches up, so this speaks for it meanwhile. */
function showIndexState(): void {
  const browserIndex = endpoints.indexState
  useSync.setState({ browserIndex })
  if (browserIndex?.phase === 'catching-up') useSync.setState({ health: 'behind' })
}

/** Returns one round of the poll that drives all refreshing. It resolves to whether data changed. */
export function createSyncRound(): (isLocal: boolean) => Promise<boolean> {
  const lag = createLagMeter()
  let lastMark: string | undefined
  const checkChain = createChainCheck(lag)
  endpoints.onIndexState = showIndexState
  showIndexState()

  async function followIndex(): Promise<boolean> {
    const before = useSync.getState()
    const { head, activity } = await readIndex()
    const changedAt = Number(activity?.blockNumber ?? 0)
    const mark = `${activity?.id}:${activity?.transactionHash}`
    const newLog = lastMark !== undefined && mark !== lastMark
    const forked = head.number === before.indexed?.number && head.hash !== before.indexed.hash
    const changed = answerOrder.takeOldest() < changedAt || newLog || forked || !!before.problem
    const isRecent = !!activity && head.number - changedAt < REORG_DEPTH
    // The watcher has read the chain again for this device's own transaction.
    const isNews =
      (changed || (!lastMark && isRecent)) && (forked || !!before.problem || !isOwn(activity))
    lastMark = mark
    answerOrder.lastChange = changedAt

    if (isNews && isRecent) knownBlocks.noteChange(changedAt)
    if (isNews) void refreshChainReads()
    if (changed) await refreshQueries()
    if (changed && isNews && (await wasReorged(before.indexed))) forgetPast()
    const health = lag.isBehind(head.number, Date.now()) ? 'behind' : 'ok'
    const moved = head.hash !== before.indexed?.hash
    if (moved && head.timestamp) noteBlockTime(head.timestamp)
    useSync.setState({
      health,
      problem: undefined,
      indexed: moved ? head : before.indexed,
      lastTransaction: activity?.transactionHash,
    })
    markIndexed()
    if (health === 'behind') endpoints.preferNext(true)
    return changed
  }

  async function report(problem: GraphProblem): Promise<void> {
    if (problem.kind === 'ahead' && (await wasReorged(useSync.getState().indexed, true))) {
      forgetPast()
      return useSync.setState({ problem, indexed: undefined })
    }
    const health: Health =
      problem.kind === 'ahead' ? 'behind' : problem.kind === 'failed' ? 'failed' : 'unreachable'
    if (isDown(health)) endpoints.preferNext()
    useSync.setState({ health, problem })
  }

  return async (isLocal) => {
    // Not awaited: a slow RPC node must not hold up the page.
    void checkChain(isLocal)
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
