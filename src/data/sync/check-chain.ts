import { noteHeadTime } from '@/chain/clock.ts'
import { knownBlocks } from '@/chain/known-blocks.ts'
import { readBlock } from '@/chain/rpc.ts'
import { useSync } from '@/graph/sync-state.ts'
import { currentSource } from '../source.ts'
import type { LagMeter } from './lag.ts'
import { refreshChainReads } from './refresh.ts'

const CHECK_MS = { local: 1000, public: 10_000 }
/** While the index is well it tells of every change but a balance's, so this is a safety net. */
const REREAD_MS = 60_000

/** Returns the poll's look at the chain itself: for the time, the index's lag, and changes it misses. */
export function createChainCheck(lag: LagMeter): (isLocal: boolean) => Promise<void> {
  let checkedAt = 0
  let rereadAt = Date.now()
  return async (isLocal) => {
    if (Date.now() - checkedAt < CHECK_MS[isLocal ? 'local' : 'public']) return
    checkedAt = Date.now()
    const head = await readBlock('latest').catch(() => null)
    if (!head || !knownBlocks.note(head.number)) return
    lag.sawChainAt(head.number, Date.now())
    await noteHeadTime(head)
    const before = useSync.getState().chainHead
    if (head.hash === before?.hash) return
    useSync.setState({ chainHead: head })

    const everything = currentSource() !== 'index'
    if (!before || !(everything || isLocal || Date.now() - rereadAt >= REREAD_MS)) return
    rereadAt = Date.now()
    if (everything) knownBlocks.noteChange(head.number)
    await refreshChainReads({ background: everything })
  }
}
