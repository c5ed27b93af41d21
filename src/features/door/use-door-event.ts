import { useEffect, useState } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { useEvent } from '@/features/event/use-event.ts'
import { loadCopy, saveCopy } from './device-copy.ts'

/** The event as it is now, or else as this device last saw it. */
export function useDoorEvent(id: Hex): TurnoutEvent | 'loading' | 'unavailable' {
  const result = useEvent(id)
  const [copy, setCopy] = useState<TurnoutEvent | 'loading' | 'unavailable'>('loading')
  useEffect(() => {
    void loadCopy('event', id).then((saved) =>
      setCopy((newer) => (newer === 'loading' ? (saved ?? 'unavailable') : newer)),
    )
  }, [id])

  const live = result.state === 'found' ? result.event : undefined
  useEffect(() => {
    if (!live) return
    setCopy(live)
    void saveCopy('event', id, live)
  }, [id, live])

  if (result.state === 'missing') return 'unavailable'
  return live ?? (result.state === 'loading' && copy === 'unavailable' ? 'loading' : copy)
}
