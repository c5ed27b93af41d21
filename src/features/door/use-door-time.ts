import { useEffect } from 'react'
import { useMoment } from '@/data/moment.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { useSync } from '@/graph/sync-state.ts'

const lastKnown = deviceStorage<number>('door-time', 1)
const NAME = 'latest'

/** Whether a block has told this page the time, so that it rests on more than the device's clock. */
export function useKnowsTime(): boolean {
  return useSync(({ indexed }) => indexed !== undefined)
}

/** Now. After a reload with no network, a slow clock must not turn an open door into a rehearsal. */
export function useDoorTime(): number {
  const { now } = useMoment()
  const knowsTime = useKnowsTime()
  useEffect(() => {
    if (knowsTime) lastKnown.set(NAME, now)
  }, [knowsTime, now])
  return knowsTime ? now : Math.max(now, lastKnown.get(NAME) ?? 0)
}
