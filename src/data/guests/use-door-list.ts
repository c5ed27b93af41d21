import type { Hex } from '@/domain/hex.ts'
import { loadCopy, type SavedList, saveCopy, useCopy } from '../device-copy.ts'
import { readClient, useChainRead } from '../use-read.ts'
import { readDoorList } from './read-door-list.ts'

const RETRY_MS = 10_000

export interface DoorListState {
  list?: SavedList
  /** Whether `list` would survive a reload. */
  saved: boolean
  /** Neither the subgraph nor the chain could be read just now. */
  stale: boolean
}

async function catchUp(eventId: Hex, last: DoorListState | undefined): Promise<DoorListState> {
  const before = last?.list ?? (await loadCopy('list', eventId))
  try {
    const { list, isCurrent } = await readDoorList(eventId, before)
    return { list, saved: await saveCopy('list', eventId, list), stale: !isCurrent }
  } catch {
    return { list: before, saved: last?.saved ?? !!before, stale: true }
  }
}

/** The device's copy of the list at once, then kept in step with the subgraph or else the chain. */
export function useDoorList(eventId: Hex): DoorListState {
  const copy = useCopy('list', eventId) ?? undefined
  const key = ['door-list', eventId]
  const { data } = useChainRead(key, () => catchUp(eventId, readClient.getQueryData(key)), {
    meta: { inBackground: true },
    refetchInterval: ({ state }) => (state.data?.stale ? RETRY_MS : false),
  })
  return data ?? { list: copy, saved: !!copy, stale: false }
}
