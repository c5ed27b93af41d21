import { use, useMemo } from 'react'
import { addressFragment } from '@/domain/address.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { type Names, searchNames } from '@/domain/name-search.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { demoLabel } from '../account/use-account-name.ts'
import { useAddressInput } from '../account/use-address-input.ts'
import { GuestNotesContext } from '../notes/use-guest-notes.ts'
import { useSource } from '../source.ts'
import {
  IncompleteRoster,
  publicNames,
  queueList,
  type RosterGuest,
  seatList,
  toGuest,
} from './guest-rows.ts'
import { useRememberGuests, useWholeRoster } from './use-roster.ts'

const PAGE_SIZE = 200

export type View = 'all' | RosterGuest['status']

export interface GuestListing {
  /** Undefined while loading or failed. */
  guests: RosterGuest[] | undefined
  /** Set if neither the index nor the chain gave the whole list. */
  retry?: () => void
  /** How many guests the list then lacks, if some are known. */
  missing?: number
  loadMore?: () => void
}

function inView(view: View): (guest: RosterGuest) => boolean {
  return ({ status }) => view === 'all' || status === view
}

function matches(
  search: string,
  named: Hex | undefined,
  names: Names,
): (guest: RosterGuest) => boolean {
  // A guest can call themselves anything, another's address included.
  const byName = searchNames(named ? undefined : names, search)
  // An address as lists abbreviate it is found by both of its ends.
  const parts = (addressFragment(search) || search).split('...')
  return ({ account }) =>
    account === named ||
    byName.has(account) ||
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
  const incomplete = whole.error instanceof IncompleteRoster ? whole.error : undefined
  const roster = incomplete?.known ?? whole.data
  useRememberGuests(event.id, seats.rows)
  useRememberGuests(event.id, queue.rows)

  const opened = use(GuestNotesContext).names
  const names = useMemo(() => opened ?? publicNames(roster ?? []), [opened, roster])

  const guests = useMemo(() => {
    if (search) return roster?.filter(matches(search, named, names))
    if (roster) return roster.filter(inView(view))
    // The two lists refresh apart, so for a moment a promoted guest can be in both.
    const rows = new Map([...(seats.rows ?? []), ...(queue.rows ?? [])].map((row) => [row.id, row]))
    const shown = [...rows.values()].map(toGuest).filter(inView(view))
    return shown.length === 0 && (paged.loading || needsWhole) ? undefined : shown
  }, [roster, seats.rows, queue.rows, paged.loading, needsWhole, view, search, named, names])
  return {
    guests,
    retry: whole.error ? whole.refetch : undefined,
    missing: incomplete?.missing,
    loadMore: !needsWhole && paged.hasMore && !paged.loading ? paged.loadMore : undefined,
  }
}
