import type { UseQueryResult } from '@tanstack/react-query'
import { useMemo, useState } from 'react'
import { isMined } from '@/chain/transactions/record.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { useSync } from '@/graph/sync-state.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { demoLabel } from '../account/use-account-name.ts'
import { useAddressInput } from '../account/use-address-input.ts'
import { useSource } from '../source.ts'
import { useTransactions } from '../transactions/store.ts'
import { useRead } from '../use-read.ts'
import { queueList, type RosterGuest, seatList, toGuest } from './guest-rows.ts'
import { readRoster } from './roster.ts'

const PAGE_SIZE = 200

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
  return useRead(['roster', key], () => readRoster(id, block), { skip })
}

export type View = 'all' | RosterGuest['status']

export interface GuestListing {
  /** Undefined while loading or failed. */
  guests: RosterGuest[] | undefined
  /** Set if neither the index nor the chain gave the list. */
  retry?: () => void
  loadMore?: () => void
}

function inView(view: View): (guest: RosterGuest) => boolean {
  return ({ status }) => view === 'all' || status === view
}

function matches(search: string, named: Hex | undefined): (guest: RosterGuest) => boolean {
  // An address as lists abbreviate it is found by both of its ends.
  const parts = search.toLowerCase().split(/…|\.{3}/)
  return ({ account }) =>
    account === named ||
    parts.every((part) => `${account} ${demoLabel(account)?.toLowerCase() ?? ''}`.includes(part))
}

/** A page at a time from the index. A search, or an index that is not well, reads the whole roster. */
export function useGuestListing(event: TurnoutEvent, view: View, search: string): GuestListing {
  const checkedIn = view === 'all' ? undefined : view === 'checked-in'
  const seats = usePagedList(seatList(event.id, checkedIn), {
    pageSize: PAGE_SIZE,
    skip: view === 'waiting',
  })
  const queueFollows = view === 'all' && event.waiting > 0 && !!seats.rows && !seats.hasMore
  const showsQueue = view === 'waiting' || queueFollows
  const queue = usePagedList(queueList(event.id), { pageSize: PAGE_SIZE, skip: !showsQueue })
  const paged = showsQueue ? queue : seats
  const needsWhole = useSource() !== 'index' || !!paged.problem || search !== ''
  const whole = useWholeRoster(event, { skip: !needsWhole })
  const named = useAddressInput(search).address

  const guests = useMemo(() => {
    if (search) return whole.data?.filter(matches(search, named))
    if (whole.data) return whole.data.filter(inView(view))
    // The two lists refresh apart, so for a moment a promoted guest can be in both.
    const rows = new Map([...(seats.rows ?? []), ...(queue.rows ?? [])].map((row) => [row.id, row]))
    const shown = [...rows.values()].map(toGuest).filter(inView(view))
    return shown.length === 0 && (paged.loading || needsWhole) ? undefined : shown
  }, [whole.data, seats.rows, queue.rows, paged.loading, needsWhole, view, search, named])
  return {
    guests,
    retry: whole.error ? whole.refetch : undefined,
    loadMore: !needsWhole && paged.hasMore && !paged.loading ? paged.loadMore : undefined,
  }
}
