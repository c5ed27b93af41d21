import { createStore, get, set } from 'idb-keyval'
import type { DoorList } from '@/domain/door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { site } from '@/domain/site.ts'
import { useRead } from './use-read.ts'

/** Stored as they stand: a change of shape needs a new version. */
interface Copies {
  event: TurnoutEvent
  /** `readAt` is in Unix seconds. */
  list: DoorList & { readAt: number }
}

export type SavedList = Copies['list']

const VERSION = 1

// Not localStorage, where a few long lists would leave no room for the queue.
const store = createStore('turnout-door', 'copies')

function keyOf(kind: keyof Copies, eventId: Hex): string {
  return `v${VERSION}:${site().chain.id}:${site().contract}:${eventId}:${kind}`
}

export async function loadCopy<Kind extends keyof Copies>(
  kind: Kind,
  eventId: Hex,
): Promise<Copies[Kind] | undefined> {
  try {
    return await get(keyOf(kind, eventId), store)
  } catch {
    return undefined
  }
}

/** Resolves to false if the browser refused, as it does when storage is full or blocked. */
export async function saveCopy<Kind extends keyof Copies>(
  kind: Kind,
  eventId: Hex,
  copy: Copies[Kind],
): Promise<boolean> {
  try {
    await set(keyOf(kind, eventId), copy, store)
    return true
  } catch {
    return false
  }
}

/** Null if the device has none, and undefined until that is known. */
export function useCopy<Kind extends keyof Copies>(
  kind: Kind,
  eventId: Hex,
): Copies[Kind] | null | undefined {
  return useRead(['copy', kind, eventId], async () => (await loadCopy(kind, eventId)) ?? null).data
}
