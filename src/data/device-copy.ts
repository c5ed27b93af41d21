import { createStore, get, keys, set } from 'idb-keyval'
import type { DoorList } from '@/domain/door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Ledger } from '@/domain/ledger.ts'
import type { SealedNote } from '@/domain/sealed/note.ts'
import { site } from '@/domain/site.ts'
import { useRead } from './use-read.ts'

/**
 * What this device has seen, stored as it stands: any change but a new kind or optional field needs a
 * new version. `searchFrom` is the first block whose logs may hold something newer.
 */
export interface Copies {
  event: TurnoutEvent & { searchFrom?: number }
  /** `readAt` is in Unix seconds. */
  list: DoorList & { readAt: number; searchFrom?: number }
  /** Whoever has been seen on the event's list, even if they have left since. */
  guests: Hex[]
  /** Still sealed. `changedAt` is in milliseconds. */
  notes: { notes: ReadonlyMap<Hex, LoggedNote>; changedAt: number; searchFrom: number }
  /** An account's. */
  ledger: Ledger & { searchFrom: number }
}

/** What the logs last said of one guest. All of it is untrusted. */
export interface LoggedNote extends Omit<SealedNote, 'publicName'> {
  sharedKey?: Hex
}

export type SavedList = Copies['list']

const VERSION = 1

// Not localStorage, where a few long lists would leave no room for the queue.
const store = createStore('turnout-door', 'copies')

function keyOf(kind: keyof Copies, subject: Hex): string {
  return `v${VERSION}:${site().chain.id}:${site().contract}:${subject}:${kind}`
}

export async function loadCopy<Kind extends keyof Copies>(
  kind: Kind,
  subject: Hex,
): Promise<Copies[Kind] | undefined> {
  try {
    return await get(keyOf(kind, subject), store)
  } catch {
    return undefined
  }
}

/** Resolves to false if the browser refused, as it does when storage is full or blocked. */
export async function saveCopy<Kind extends keyof Copies>(
  kind: Kind,
  subject: Hex,
  copy: Copies[Kind],
): Promise<boolean> {
  try {
    await set(keyOf(kind, subject), copy, store)
    return true
  } catch {
    return false
  }
}

/** The events of which this device has a copy. */
export async function seenEventIds(): Promise<Hex[]> {
  const [before = '', after = ''] = keyOf('event', '0x?').split('0x?')
  const all = await Promise.resolve()
    .then(() => keys<string>(store))
    .catch(() => [])
  return all
    .filter((key) => key.startsWith(before) && key.endsWith(after))
    .map((key) => key.slice(before.length, -after.length) as Hex)
}

/** Null if the device has none, and undefined until that is known. */
export function useCopy<Kind extends keyof Copies>(
  kind: Kind,
  subject: Hex,
): Copies[Kind] | null | undefined {
  return useRead(['copy', kind, subject], async () => (await loadCopy(kind, subject)) ?? null).data
}
