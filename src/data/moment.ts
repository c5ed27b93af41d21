import { use, useState } from 'react'
import { currentTime, useClock } from '@/chain/clock.ts'
import { useSync } from '@/graph/sync-state.ts'
import { ViewedBlock } from '@/graph/viewed-block.ts'
import { useBlockTime } from './history/block-times.ts'
import { OPENED_AT } from './opened-at.ts'

export interface Moment {
  /** Undefined in the present. */
  block: number | undefined
  /** The past is read-only: offer no action in it. */
  isPast: boolean
  /** Unix seconds. In the past it is the block's time. */
  now: number
  /** False while a past block's time is being fetched. `now` is then the last time shown. */
  ready: boolean
}

/** When the page is. */
export function useMoment(): Moment {
  const block = use(ViewedBlock)
  const present = useClock((clock) => clock.now)
  const past = useBlockTime(block)
  const known = block === undefined ? present : past
  const [shown, setShown] = useState(known ?? present)
  if (known !== undefined && known !== shown) setShown(known)
  return { block, isPast: block !== undefined, now: known ?? shown, ready: known !== undefined }
}

const JUST_OPENED_SECONDS = 15

function firstTime(): number {
  const now = currentTime()
  return Math.abs(now - OPENED_AT) < JUST_OPENED_SECONDS ? OPENED_AT : now
}

/**
 * "Now" for query variables. It moves only when the data does, since every new value costs a query.
 * Undefined while a past block's time is being fetched.
 */
export function useQueryTime(): number | undefined {
  const block = use(ViewedBlock)
  const past = useBlockTime(block)
  const epoch = `${useClock((clock) => clock.jumps)} ${useSync((sync) => sync.version)}`
  const [held, setHeld] = useState(() => ({ epoch, time: firstTime() }))
  if (held.epoch !== epoch) {
    const drifted = Math.abs(currentTime() - held.time) > 60
    setHeld({ epoch, time: drifted ? currentTime() : held.time })
  }
  return block === undefined ? held.time : past
}
