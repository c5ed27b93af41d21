import { useEffect, useState } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { useCopy } from '../device-copy.ts'
import { useRememberedClock } from '../use-remembered-clock.ts'
import { useEvent } from './use-event.ts'
import { asShown } from './withhold.ts'

/** The event as it is now, or else as this device last saw it. */
export function useDoorEvent(id: Hex): TurnoutEvent | 'loading' | 'unavailable' {
  useRememberedClock()
  const result = useEvent(id)
  const live = result.state === 'found' ? result.event : undefined
  const copy = useCopy('event', id)
  const [last, setLast] = useState(live)
  useEffect(() => {
    if (live) setLast(live)
  }, [live])

  if (result.state === 'missing') return 'unavailable'
  return (
    live ??
    last ??
    (copy && asShown(copy)) ??
    (result.state === 'loading' || copy === undefined ? 'loading' : 'unavailable')
  )
}
