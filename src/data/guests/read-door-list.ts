import { currentTime } from '@/chain/clock.ts'
import { REORG_DEPTH } from '@/chain/known-blocks.ts'
import { type ListChange, updateList } from '@/domain/door-list.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { within } from '@/domain/within.ts'
import type { SavedList } from '../device-copy.ts'
import { currentSource } from '../source.ts'
import { changesFromIndex, changesFromLogs } from './read-changes.ts'
import { readRoster } from './roster.ts'

/** An index that is well lacks only seconds, so its list does not wait long for a slow node. */
const LOGS_PATIENCE_MS = 3000

export interface ListReading {
  list: SavedList
  /** False if changes since the index's block could not be read, though it is behind. */
  isCurrent: boolean
}

function onwardFrom(first: ListChange | undefined, changes: ListChange[]): ListChange[] {
  return changes.filter(
    ({ block, logIndex }) =>
      !first || block > first.block || (block === first.block && logIndex >= first.logIndex),
  )
}

/** The index's list, then the logs since. */
async function fromIndex(eventId: Hex, before: SavedList | undefined): Promise<ListReading> {
  const isWell = currentSource() === 'index'
  let [reached, isCurrent] = [0, true]
  const list = await updateList(before, async (first) => {
    const indexed = await changesFromIndex(eventId, first)
    const search = changesFromLogs(eventId, Math.max(indexed.block + 1, first?.block ?? 0))
    // A list that is ahead of the index must not be rebuilt from it.
    const needsLogs = (first?.block ?? 0) > indexed.block
    const logged = await (needsLogs
      ? search
      : isWell
        ? within(LOGS_PATIENCE_MS, search)
        : search.catch(() => undefined))
    reached = logged?.block ?? indexed.block
    isCurrent = isWell || !!logged
    return [...indexed.changes, ...onwardFrom(first, logged?.changes ?? [])]
  })
  return { list: { ...list, readAt: currentTime(), searchFrom: reached - REORG_DEPTH }, isCurrent }
}

/** The device's list, then the logs since it was last brought up to date. */
async function fromLogs(eventId: Hex, before: SavedList | undefined): Promise<ListReading> {
  let reached = 0
  const list = await updateList(before, async (first) => {
    const from = first ? Math.max(first.block, before?.searchFrom ?? 0) : site().startBlock
    const { changes, block } = await changesFromLogs(eventId, from)
    reached = block
    // Before `from`, no reorg is expected any more.
    return first && from > first.block ? [first, ...changes] : onwardFrom(first, changes)
  })
  return {
    list: { ...list, readAt: currentTime(), searchFrom: reached - REORG_DEPTH },
    isCurrent: true,
  }
}

/** Where the logs are out of reach, the contract's word on everyone whom the device knows of. */
async function fromContract(eventId: Hex, before: SavedList | undefined): Promise<ListReading> {
  const guests = new Map(
    (await readRoster(eventId)).map(({ account, status }) => [account, status]),
  )
  // It is built on no log, so the next source that works starts over.
  const last = { block: site().startBlock, logIndex: 0, transactionHash: '0x' } as const
  return {
    list: {
      guests,
      staff: before?.staff ?? new Set(),
      coHosts: before?.coHosts,
      last,
      readAt: currentTime(),
    },
    isCurrent: true,
  }
}

/** Brings a door's list up to date from the first source that can. Rejects if none can. */
export function readDoorList(eventId: Hex, before: SavedList | undefined): Promise<ListReading> {
  const withoutIndex = (): Promise<ListReading> =>
    fromLogs(eventId, before).catch(() => fromContract(eventId, before))
  return currentSource() === 'chain'
    ? withoutIndex()
    : fromIndex(eventId, before).catch(withoutIndex)
}
