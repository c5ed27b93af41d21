import { useMemo } from 'react'
import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/** An account, an event, or an event and then one of its guests. */
type Owner = Hex | `${Hex}:${Hex}`

/** Kept in browser storage as it stands: any change but a new optional field needs a new version. */
export interface KeyRing {
  owner: Owner
  /** Oldest first. An event's are as links hold them, and the others hex. Any may be wrong. */
  keys: string[]
  /** Whether an account's first key can be had again. Undefined until that has been tried. */
  backup?: 'signature' | 'none' | 'file'
}

const stored = deviceStorage<KeyRing>('keys', 1)

/** What this page has added, in case the browser will not store it. */
const useAdded = create<Partial<Record<Owner, KeyRing>>>(() => ({}))

/** Read afresh each time, so that no tab overwrites a key that another has added. */
export function keyRing(owner: Owner): KeyRing {
  const [saved, added] = [stored.get(owner), useAdded.getState()[owner]]
  const keys = [...new Set([...(saved?.keys ?? []), ...(added?.keys ?? [])])]
  return { owner, keys, backup: added?.backup ?? saved?.backup }
}

/** Returns false if the browser refused to keep them past this page. */
export function addKeys(owner: Owner, keys: string[], backup?: KeyRing['backup']): boolean {
  const before = keyRing(owner)
  const ring = {
    owner,
    keys: [...new Set([...before.keys, ...keys])],
    backup: backup ?? before.backup,
  }
  const isStored = stored.set(owner, ring)
  useAdded.setState({ [owner]: ring })
  return isStored
}

export function useKeyRing(owner: Owner | undefined): KeyRing | undefined {
  const added = useAdded((rings) => owner && rings[owner])
  return useMemo(() => owner && keyRing(owner), [owner, added])
}

export function allKeyRings(): KeyRing[] {
  const owners = [...stored.all().map(({ owner }) => owner), ...Object.keys(useAdded.getState())]
  return [...new Set(owners as Owner[])].map(keyRing).filter(({ keys }) => keys.length > 0)
}

export function forgetKeys(): void {
  const owners = allKeyRings().map(({ owner }) => owner)
  for (const owner of owners) stored.remove(owner)
  useAdded.setState(Object.fromEntries(owners.map((owner) => [owner, { owner, keys: [] }])))
}
