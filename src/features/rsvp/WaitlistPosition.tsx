import type { ReactNode } from 'react'
import { queueList } from '@/data/guests/guest-rows.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { guestRowId, type Hex } from '@/domain/hex.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'

export function WaitlistPosition({
  event,
  account,
}: {
  event: TurnoutEvent
  account: Hex
}): ReactNode {
  // Those who leave make gaps in the places, so the position has to be counted.
  const { rows } = usePagedList(queueList(event.id), { pageSize: Number.POSITIVE_INFINITY })
  const ownId = guestRowId(event.id, account)
  const index = rows?.findIndex(({ id }) => id === ownId) ?? -1
  if (index < 0) return 'You have a place in line.'
  return `You are number ${(index + 1).toLocaleString('en-US')} in line.`
}
