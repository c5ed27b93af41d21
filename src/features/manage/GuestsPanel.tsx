import { SearchX, Users } from 'lucide-react'
import { type ComponentType, type ReactNode, useDeferredValue, useState } from 'react'
import type { RosterGuest } from '@/data/guests/guest-rows.ts'
import { useGuestListing, type View } from '@/data/guests/use-guest-listing.ts'
import type { Role } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { inputClass } from '@/ui/Field.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { Segmented } from '@/ui/Segmented.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'
import { ExportButton } from './ExportButton.tsx'
import { GuestDialog } from './GuestDialog.tsx'
import { GuestRow } from './GuestRow.tsx'
import { RosterProblem } from './RosterProblem.tsx'

const ROW_HEIGHT = 56
const LIST_HEIGHT = 7.5 * ROW_HEIGHT

const VIEWS = [
  { value: 'all', label: 'All', empty: 'Nobody has joined' },
  { value: 'seated', label: 'Not in', empty: 'Nobody is left to check in' },
  { value: 'checked-in', label: 'In', empty: 'Nobody has been checked in' },
  { value: 'waiting', label: 'Waitlist', empty: 'Nobody is waiting' },
] as const

export interface GuestsPanelProps {
  event: TurnoutEvent
  role: Role
  /** Goes round the guests, and offers to check many in at once. */
  ListCheckIn: ComponentType<{ event: TurnoutEvent; allowed: boolean; children: ReactNode }>
}

export function GuestsPanel({ event, role, ListCheckIn }: GuestsPanelProps): ReactNode {
  const isOpen = !isClosed(phaseOf(event, useMoment().now))
  const canCheckIn = isOpen && role !== 'onlooker'
  const byApproval = event.access === 'APPROVAL'
  const views = VIEWS.map((one) =>
    byApproval && one.value === 'waiting' ? { ...one, label: 'Asked' } : one,
  )
  const [view, setView] = useState<View>('all')
  const [typed, setTyped] = useState('')
  const search = useDeferredValue(typed.trim())
  const { guests, retry, missing, loadMore } = useGuestListing(event, view, search)
  const [opened, setOpened] = useState<RosterGuest>()

  function list(): ReactNode {
    if (retry && !guests?.length) return null
    if (!guests) {
      const height = Math.min(LIST_HEIGHT, (event.seats + event.waiting) * ROW_HEIGHT)
      return <div className="rounded-lg bg-sunken motion-safe:animate-pulse" style={{ height }} />
    }
    if (guests.length === 0) {
      const title = search ? 'No guest matches' : VIEWS.find(({ value }) => value === view)?.empty
      return <EmptyState icon={search ? SearchX : Users} title={title ?? ''} />
    }
    return (
      <VirtualList
        key={search ? 'search' : view}
        label="Guest list"
        rows={guests}
        rowKey={({ account }) => account}
        rowHeight={ROW_HEIGHT}
        maxHeight={LIST_HEIGHT}
        onNearEnd={loadMore}
      >
        {(guest, index) => (
          <GuestRow
            event={event}
            guest={guest}
            position={view === 'waiting' && !search && !byApproval ? index + 1 : undefined}
            canCheckIn={canCheckIn}
            onOpen={() => setOpened(guest)}
          />
        )}
      </VirtualList>
    )
  }

  if (event.seats + event.waiting === 0 && !opened) {
    return (
      <Panel title="Guests">
        <EmptyState icon={Users} title={isOpen ? 'No guests yet' : 'There were no guests'}>
          {isOpen && 'They appear here the moment they RSVP.'}
        </EmptyState>
      </Panel>
    )
  }
  return (
    <Panel title="Guests" tools={<ExportButton event={event} />}>
      <div className="grid grid-cols-1 gap-3">
        <ListCheckIn event={event} allowed={canCheckIn}>
          <div className="grid grid-cols-1 gap-2 sm:grid-cols-[auto_minmax(0,1fr)]">
            <Segmented
              label="Show"
              options={views}
              value={search ? 'all' : view}
              onChange={(next) => {
                setView(next)
                setTyped('')
              }}
            />
            <input
              type="search"
              aria-label="Search guests"
              placeholder={event.form ? 'Search by name or address' : 'Search guests'}
              autoCapitalize="none"
              spellCheck={false}
              className={inputClass}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </div>
          <p role="status" className="sr-only">
            {search && guests && `${plural(guests.length, 'guest')} found`}
          </p>
          {retry && (
            <RosterProblem retry={retry} missing={missing}>
              {canCheckIn ? 'You can still check guests in by their addresses.' : undefined}
            </RosterProblem>
          )}
          {list()}
        </ListCheckIn>
      </div>
      {opened && (
        <GuestDialog
          event={event}
          guest={guests?.find(({ account }) => account === opened.account) ?? opened}
          canRelease={isOpen && role === 'host'}
          onClose={() => setOpened(undefined)}
        />
      )}
    </Panel>
  )
}
