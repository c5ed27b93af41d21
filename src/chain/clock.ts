import { create } from 'zustand'

const TICK_MS = 10_000
/** Block times run a little ahead of clocks as a matter of course. */
const JUMP_SECONDS = 60

interface Clock {
  /** Unix seconds: the device's time, or the chain's when that is ahead. */
  now: number
  /** Goes up when the time is found to be far from what was thought. */
  jumps: number
  /** Seconds by which the chain is ahead of the device, as of `newestBlock`. */
  lead: number
  newestBlock: number
}

const deviceTime = (): number => Math.floor(Date.now() / 1000)

export const useClock = create<Clock>(() => ({
  now: deviceTime(),
  jumps: 0,
  lead: 0,
  newestBlock: -1,
}))

export function currentTime(): number {
  return deviceTime() + useClock.getState().lead
}

export function noteBlockTime(block: number, timestamp: number): void {
  const { lead, newestBlock } = useClock.getState()
  if (block === newestBlock) return
  // An older block sets the clock back only after `forgetBlockTimes`: the index may simply lag.
  const next = Math.max(newestBlock < 0 ? 0 : lead, timestamp - deviceTime())
  useClock.setState({ newestBlock: block, lead: next })
  if (next === lead) return
  const jumped = Math.abs(next - lead) > JUMP_SECONDS
  useClock.setState(({ jumps }) => ({ now: currentTime(), jumps: jumps + Number(jumped) }))
}

/** After a reorg the chain's time may have gone back. */
export function forgetBlockTimes(): void {
  useClock.setState({ newestBlock: -1 })
}

export function startClock(): void {
  setInterval(() => useClock.setState({ now: currentTime() }), TICK_MS)
}
