import { create } from 'zustand'
import type { Hex } from '@/domain/hex.ts'
import type { Scan } from '@/domain/scan.ts'

/** A scan made where no door was open, such as on the manage page. */
interface WaitingScan {
  eventId: Hex
  guest: Hex
  scan: Scan
  rehearsal: boolean
}

export const useWaitingScans = create<{ scans: WaitingScan[] }>(() => ({ scans: [] }))

export function keepForDoor(waiting: WaitingScan): void {
  useWaitingScans.setState(({ scans }) => ({ scans: [...scans, waiting] }))
}

/** Empties the event's list. What was scanned in a rehearsal is no use to a real door. */
export function takeWaitingScans(eventId: Hex, rehearsal: boolean): Scan[] {
  const { scans } = useWaitingScans.getState()
  useWaitingScans.setState({ scans: scans.filter((one) => one.eventId !== eventId) })
  return scans
    .filter((one) => one.eventId === eventId && one.rehearsal === rehearsal)
    .map(({ scan }) => scan)
}
