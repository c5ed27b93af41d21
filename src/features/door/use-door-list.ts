import { useEffect, useMemo, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import { updateList } from '@/domain/door-list.ts'
import type { Hex } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { loadCopy, type SavedList, saveCopy } from './device-copy.ts'
import { inTurn } from './in-turn.ts'
import { changesFromChain, changesFromSubgraph } from './read-changes.ts'

const RETRY_MS = 10_000

export interface DoorListState {
  list?: SavedList
  /** Whether `list` would survive a reload. */
  saved: boolean
  /** Neither the subgraph nor the chain could be read just now. */
  stale: boolean
}

function trustsSubgraph(): boolean {
  return ['ok', 'connecting'].includes(useSync.getState().health)
}

function createRefresh(eventId: Hex, show: (state: DoorListState) => void): () => Promise<void> {
  let state: DoorListState | undefined
  return inTurn(async () => {
    if (!state) {
      const list = await loadCopy('list', eventId)
      state = { list, saved: !!list, stale: false }
      show(state)
    }
    const before = state.list
    const fromChain = (): ReturnType<typeof updateList> =>
      updateList(before, changesFromChain(eventId))
    try {
      const updated = await (trustsSubgraph()
        ? updateList(before, changesFromSubgraph(eventId)).catch(fromChain)
        : fromChain())
      const list = { ...updated, readAt: currentTime() }
      state = { list, saved: await saveCopy('list', eventId, list), stale: false }
    } catch {
      state = { ...state, stale: true }
    }
    show(state)
  })
}

/** The device's copy of the list at once, then kept in step with the subgraph or else the chain. */
export function useDoorList(eventId: Hex): DoorListState {
  const [state, setState] = useState<DoorListState>({ saved: false, stale: false })
  const refresh = useMemo(() => createRefresh(eventId, setState), [eventId])

  useEffect(() => {
    void refresh()
    return useSync.subscribe((sync, before) => {
      const chainMoved = !trustsSubgraph() && sync.chainHead !== before.chainHead
      const healthChanged = sync.health !== before.health && !trustsSubgraph()
      if (sync.version !== before.version || chainMoved || healthChanged) void refresh()
    })
  }, [refresh])

  useEffect(() => {
    if (!state.stale) return
    const timer = setInterval(() => document.hidden || refresh(), RETRY_MS)
    return () => clearInterval(timer)
  }, [refresh, state.stale])

  return state
}
