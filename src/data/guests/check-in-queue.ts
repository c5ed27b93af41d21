import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'

/** Kept in browser storage as it stands: any change but a new optional field needs a new version. */
export interface CheckIn {
  eventId: Hex
  /** The start of the event's name, for warnings on other pages. */
  eventTitle: string
  guest: Hex
  /** When the guest was let in, in milliseconds. */
  at: number
  /** The same in Unix seconds, by the clock that the event's times are compared with. */
  time?: number
  /** The signature of a ticket that could not be checked at the door. */
  unchecked?: Hex
  /** That signature was checked later, and failed. */
  forged?: boolean
  /** What the contract said of the guest, and when. Absent while the check-in is unsent. */
  outcome?: { status: 'checked-in' | 'no-seat'; block: number; hash: Hex; at: number }
}

export type CheckInKey = Pick<CheckIn, 'eventId' | 'guest'>

interface Queue {
  checkIns: ReadonlyMap<string, CheckIn>
  /** The browser refused to store one, so it lasts only as long as this page. */
  volatile: boolean
}

// One key a guest, so that tabs never overwrite each other's.
const stored = deviceStorage<CheckIn>('check-in', 1)

const nameOf = ({ eventId, guest }: CheckInKey): string => `${eventId}:${guest}`

export const useQueue = create<Queue>(() => ({ checkIns: new Map(), volatile: false }))

function changeQueue(change: (checkIns: Map<string, CheckIn>) => void): void {
  const checkIns = new Map(useQueue.getState().checkIns)
  change(checkIns)
  useQueue.setState({ checkIns })
}

export function saveCheckIns(changed: CheckIn[]): void {
  if (changed.length === 0) return
  changeQueue((checkIns) => {
    for (const checkIn of changed) {
      checkIns.set(nameOf(checkIn), checkIn)
      if (!stored.set(nameOf(checkIn), checkIn)) useQueue.setState({ volatile: true })
    }
  })
}

export function removeCheckIns(keys: CheckInKey[]): void {
  if (keys.length === 0) return
  changeQueue((checkIns) => {
    for (const name of keys.map(nameOf)) {
      checkIns.delete(name)
      stored.remove(name)
    }
  })
}

export function findCheckIn(key: CheckInKey): CheckIn | undefined {
  return useQueue.getState().checkIns.get(nameOf(key))
}

export function allCheckIns(): CheckIn[] {
  return [...useQueue.getState().checkIns.values()]
}

export function isUnsent(checkIn: CheckIn): boolean {
  return checkIn.outcome === undefined
}

export function useUnsentCount(eventId: Hex): number {
  return useQueue(
    ({ checkIns }) =>
      [...checkIns.values()].filter((one) => one.eventId === eventId && isUnsent(one)).length,
  )
}

/** Picks up where the last visit left off, and keeps in step with other tabs. */
export function restoreQueue(): void {
  useQueue.setState({ checkIns: new Map(stored.all().map((one) => [nameOf(one), one])) })
  addEventListener('storage', ({ key, oldValue, newValue }) => {
    if (!stored.owns(key)) return
    const checkIn: CheckIn = JSON.parse(newValue ?? oldValue ?? '')
    changeQueue((checkIns) => {
      if (newValue) checkIns.set(nameOf(checkIn), checkIn)
      else checkIns.delete(nameOf(checkIn))
    })
  })
}
