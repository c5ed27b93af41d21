import { useEffect } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { saveCopy, useCopy } from '../device-copy.ts'
import { readClient } from '../use-read.ts'
import { useEvent } from './use-event.ts'

/** The event as it is now, or else as this device last saw it. */
export function useDoorEvent(id: Hex): TurnoutEvent | 'loading' | 'unavailable' {
  const result = useEvent(id)
  const live = result.state === 'found' ? result.event : undefined
  const copy = useCopy('event', id)
  useEffect(() => {
    if (!live) return
    readClient.setQueryData(['copy', 'event', id], live)
    void saveCopy('event', id, live)
  }, [id, live])

  if (result.state === 'missing') return 'unavailable'
  return (
    live ?? copy ?? (result.state === 'loading' || copy === undefined ? 'loading' : 'unavailable')
  )
}
