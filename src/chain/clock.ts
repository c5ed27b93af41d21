import { create } from 'zustand'
import { type BlockHeader, readBlock } from './rpc.ts'

const TICK_MS = 10_000
/** Blocks are seldom this far apart, so a larger gap casts doubt on the clock. */
const JUMP_SECONDS = 30

interface Clock {
  /** The chain's time in Unix seconds, which the device's clock only carries forward. */
  now: number
  /** Goes up when the time is found to be far from what was thought. */
  jumps: number
  /** Seconds by which the chain is ahead of the device. */
  lead: number
  /** The head and the device's time when the chain was last asked for the time. */
  asked?: { hash: string; at: number }
}

const deviceTime = (): number => Math.floor(Date.now() / 1000)

export const useClock = create<Clock>(() => ({ now: deviceTime(), jumps: 0, lead: 0 }))

export function currentTime(): number {
  return deviceTime() + useClock.getState().lead
}

export function setTime(now: number): void {
  const jumped = Math.abs(now - currentTime()) > JUMP_SECONDS
  useClock.setState(({ jumps }) => ({
    now,
    lead: now - deviceTime(),
    jumps: jumps + Number(jumped),
  }))
}

/** It is at least as late as any block. */
export function noteBlockTime(timestamp: number): void {
  if (timestamp > currentTime()) setTime(timestamp)
}

/** An old head means a fast device or an idle chain. The pending block's time tells them apart. */
export async function noteHeadTime({ hash, timestamp }: BlockHeader): Promise<void> {
  noteBlockTime(timestamp)
  const { asked } = useClock.getState()
  const justAsked = asked?.hash === hash && Math.abs(deviceTime() - asked.at) < JUMP_SECONDS
  if (justAsked || currentTime() - timestamp <= JUMP_SECONDS) return
  useClock.setState({ asked: { hash, at: deviceTime() } })
  const pending = await readBlock('pending').catch(() => null)
  const time = Math.max(timestamp, pending?.timestamp ?? 0)
  if (currentTime() - time > JUMP_SECONDS) setTime(time)
}

export function startClock(): void {
  setInterval(() => useClock.setState({ now: currentTime() }), TICK_MS)
}
