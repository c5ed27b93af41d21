import { currentTime } from '@/chain/clock.ts'
import { type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { isBeforeDoor } from '@/domain/fairness.ts'

/** When the guest was let in, by the event's clock. The first release kept only the device's. */
export function timeOf({ time, at }: CheckIn): number {
  return time ?? Math.round(currentTime() - (Date.now() - at) / 1000)
}

/**
 * Whether a check-in was made too long before the start to be sent: as a try-out with a release that
 * had no rehearsal, or for a date that has since been put off.
 */
export function isEarly(
  checkIn: CheckIn,
  event: Pick<TurnoutEvent, 'start'>,
  now: number,
): boolean {
  return isUnsent(checkIn) && isBeforeDoor(event, Math.min(timeOf(checkIn), now))
}
