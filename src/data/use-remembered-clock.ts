import { useLayoutEffect } from 'react'
import { setTime, useClock } from '@/chain/clock.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { useSync } from '@/graph/sync-state.ts'

const stored = deviceStorage<number>('clock', 1)

/** For a page that must work offline: until the chain answers, the device is as wrong as it last was. */
export function useRememberedClock(): void {
  const lead = useClock((clock) => clock.lead)
  const hasHeard = useSync(({ chainHead }) => !!chainHead)
  useLayoutEffect(() => {
    if (hasHeard) stored.set('lead', lead)
  }, [hasHeard, lead])
  useLayoutEffect(() => {
    const last = hasHeard ? undefined : stored.get('lead')
    if (typeof last === 'number') setTime(Math.floor(Date.now() / 1000) + last)
  }, [hasHeard])
}
