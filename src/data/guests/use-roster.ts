import type { UseQueryResult } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { isMined } from '@/chain/transactions/record.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { guestRowId, type Hex } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { type PagedList, usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { useSource } from '../source.ts'
import { useTransactions } from '../transactions/store.ts'
import { useRead } from '../use-read.ts'
import {
  accountIn,
  IncompleteRoster,
  queueList,
  type RosterGuest,
  rememberGuests,
  seatList,
} from './guest-rows.ts'

/** The whole roster at the block viewed. `hold` keeps what was read, however the chain moves. */
export function useWholeRoster(
  event: TurnoutEvent,
  { skip = false, hold = false } = {},
): UseQueryResult<RosterGuest[]> {
  const { id, seats, waiting, checkedIn } = event
  const block = useBlockToRead({})
  const index = useSync(({ version, reorgs, health }) =>
    block === undefined ? `${version} ${health}` : `${reorgs} ${health}`,
  )
  // With the index behind, these are the only signs of change.
  const mined = useTransactions(
    (records) => Object.values(records).filter((one) => one.eventId === id && isMined(one)).length,
  )
  const state = `${id} ${block} ${index} ${seats} ${waiting} ${checkedIn} ${mined}`
  const [held, setHeld] = useState(state)
  if (held !== state && !hold) setHeld(state)
  const key = hold ? held : state
  return useRead(['roster', key], async () => (await import('./roster.ts')).readRoster(id, block), {
    skip,
  })
}

export function useRememberGuests(eventId: Hex, rows: readonly { id: string }[] | undefined): void {
  useEffect(() => {
    if (rows)
      void rememberGuests(
        eventId,
        rows.map(({ id }) => accountIn(id)),
      )
  }, [eventId, rows])
}

export interface GuestRow {
  /** The event's id and then the guest's address. */
  id: Hex
  checkedIn?: boolean
  publicName?: string | null
}

/** The seats, newest first, or the waitlist: from the index, or as far as they are known without it. */
export function useGuestRows(
  event: TurnoutEvent,
  which: 'seated' | 'waiting',
): PagedList<GuestRow> {
  const waits = which === 'waiting'
  const seats = usePagedList(
    { ...seatList(event.id), orderDirection: 'desc' },
    { pageSize: 200, skip: waits },
  )
  const queue = usePagedList(queueList(event.id), { pageSize: 200, skip: !waits })
  const list = waits ? queue : seats
  useRememberGuests(event.id, list.rows)
  const needsChain = useSource({ failed: !!list.problem }) === 'chain' && !list.rows
  const { data, error } = useWholeRoster(event, { skip: !needsChain })
  const known = (error instanceof IncompleteRoster ? error.known : data)
    ?.filter(({ status }) => (status === 'waiting') === waits)
    .map(({ account, status }) => ({
      id: guestRowId(event.id, account),
      checkedIn: status === 'checked-in',
    }))
  // No names where there are guests is an unknown list, not an empty one.
  if (!known || (error && known.length === 0)) return list
  return {
    ...list,
    rows: waits ? known : known.reverse(),
    hasMore: false,
    problem: error ? list.problem : undefined,
  }
}
