import { useMemo, useState } from 'react'
import { isMined } from '@/chain/transactions/record.ts'
import { useTransactions } from '@/chain/transactions/store.ts'
import { demoLabel } from '@/chain/use-account-name.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { useNamedAddress } from '@/features/door/use-named-address.ts'
import { useSync } from '@/graph/sync-state.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { type Latest, useLatest } from '@/ui/use-latest.ts'
import { queueList, type RosterGuest, readRoster, seatList, toGuest } from './roster.ts'

const PAGE_SIZE = 200

/** The whole roster at the block viewed. `hold` keeps what was read, however the chain moves. */
export function useWholeRoster(
  event: TurnoutEvent,
  { skip = false, hold = false } = {},
): Latest<RosterGuest[]> {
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
  return useLatest(skip ? undefined : key, () => readRoster(id, block))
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
  const isPresent = useBlockToRead({}) === undefined
  const unwell = useSync(({ health }) => isPresent && health !== 'ok' && health !== 'connecting')
  const checkedIn = view === 'all' ? undefined : view === 'checked-in'
  const seats = usePagedList(seatList(event.id, checkedIn), {
    pageSize: PAGE_SIZE,
    skip: view === 'waiting',
  })
  const queueFollows = view === 'all' && event.waiting > 0 && !!seats.rows && !seats.hasMore
  const showsQueue = view === 'waiting' || queueFollows
  const queue = usePagedList(queueList(event.id), { pageSize: PAGE_SIZE, skip: !showsQueue })
  const paged = showsQueue ? queue : seats
  const needsWhole = search !== '' || unwell || !!paged.problem
  const whole = useWholeRoster(event, { skip: !needsWhole })
  const named = useNamedAddress(search)

  const guests = useMemo(() => {
    if (search) return whole.value?.filter(matches(search, named))
    if (whole.value) return whole.value.filter(inView(view))
    // The two lists refresh apart, so for a moment a promoted guest can be in both.
    const rows = new Map([...(seats.rows ?? []), ...(queue.rows ?? [])].map((row) => [row.id, row]))
    const shown = [...rows.values()].map(toGuest).filter(inView(view))
    return shown.length === 0 && (paged.loading || needsWhole) ? undefined : shown
  }, [whole.value, seats.rows, queue.rows, paged.loading, needsWhole, view, search, named])
  return {
    guests,
    retry: whole.error ? whole.retry : undefined,
    loadMore: !needsWhole && paged.hasMore && !paged.loading ? paged.loadMore : undefined,
  }
}
