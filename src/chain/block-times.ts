import { useEffect } from 'react'
import { create } from 'zustand'
import { readBlock } from './rpc.ts'

const RETRY_MS = 3000

const useBlockTimes = create<Record<number, number>>(() => ({}))

/** Saves a trip to the RPC node for a block whose time is known, say from an `Activity` row. */
export function rememberBlockTime(block: number, timestamp: number): void {
  if (useBlockTimes.getState()[block] !== timestamp) useBlockTimes.setState({ [block]: timestamp })
}

export function clearBlockTimes(): void {
  useBlockTimes.setState({}, true)
}

/** From the chain, because Graph Node's `_meta` has no timestamp for a block asked for by number. */
export function useBlockTime(block: number | undefined): number | undefined {
  const time = useBlockTimes((times) => (block === undefined ? undefined : times[block]))
  useEffect(() => {
    if (block === undefined || time !== undefined) return
    const read = async (): Promise<void> => {
      const header = document.hidden ? null : await readBlock(block).catch(() => null)
      if (header) rememberBlockTime(block, header.timestamp)
    }
    void read()
    const timer = setInterval(read, RETRY_MS)
    return () => clearInterval(timer)
  }, [block, time])
  return time
}
