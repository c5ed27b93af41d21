import { useLocation, useNavigate } from '@tanstack/react-router'
import { useLayoutEffect } from 'react'
import type { Hex } from '@/domain/hex.ts'
import { textParam } from '@/domain/search-params.ts'
import { addKeys } from './key-rings.ts'

/** Moves the keys of an invitation, door or co-host link from the address bar onto the device. */
export function useLinkKey(eventId: Hex): void {
  const key = useLocation({
    select: ({ pathname, search }) =>
      pathname.toLowerCase().includes(eventId) ? textParam(Object(search).key) : undefined,
  })
  const navigate = useNavigate()
  useLayoutEffect(() => {
    // A browser that stores nothing would lose the key at the next reload.
    if (!key || !addKeys(eventId, key.split('.'))) return
    const search = (params: object): object => ({ ...params, key: undefined })
    void navigate({ to: '.', search, replace: true, resetScroll: false })
  }, [eventId, key, navigate])
}
