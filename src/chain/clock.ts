import { create } from 'zustand'

const TICK_MS = 10_000
/** Block times run a little ahead of clocks as a matter of course. */
const JUMP_SECONDS = 60

interface Clock {
  /** Unix seconds: the device's time, or the chain's when that is ahead. */
  now: number
  /** Goes up when the time is found to be far from what was thought. */
  jumps: number
}

const deviceTime = (): number => Math.floor(Date.now() / 1000)

let lead = 0
let newestBlock = -1

export const useClock = create<Clock>(() => ({ now: deviceTime(), jumps: 0 }))

export function currentTime(): number {
  return deviceTime() + lead
}

export function noteBlockTime(block: number, timestamp: number): void {
  if (block === newestBlock) return
  // An older block sets the clock back only after `forgetBlockTimes`: the index may simply lag.
  const next = Math.max(newestBlock < 0 ? 0 : lead, timestamp - deviceTime())
  newestBlock = block
  if (next === lead) return
  const jumped = Math.abs(next - lead) > JUMP_SECONDS
  lead = next
  useClock.setState(({ jumps }) => ({ now: currentTime(), jumps: jumps + Number(jumped) }))
}

/** After a reorg the chain's time may have gone back. */
export function forgetBlockTimes(): void {
  newestBlock = -1
}

export function startClock(): void {
  setInterval(() => useClock.setState({ now: currentTime() }), TICK_MS)
}
