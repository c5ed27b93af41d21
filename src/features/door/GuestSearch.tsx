import { CloudOff, Search, SearchX, Users } from 'lucide-react'
import { type FormEvent, type ReactNode, use, useMemo, useRef, useState } from 'react'
import { useAddressInput } from '@/data/account/use-address-input.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { findHandover } from '@/domain/handover.ts'
import type { Hex } from '@/domain/hex.ts'
import { hasHeader, readScan, type Scan } from '@/domain/scan.ts'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { inputClass } from '@/ui/Field.tsx'
import { Segmented } from '@/ui/Segmented.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'
import { GuestLine } from './GuestLine.tsx'
import { useHandScanner } from './hand-scanner/use-hand-scanner.ts'
import { type GuestRow, searchRows } from './rows.ts'
import type { Desk } from './use-desk.ts'

interface GuestSearchProps {
  rows: GuestRow[]
  source: DoorListState
  desk: Desk
  canUndo: boolean
}

const filters = [
  { value: 'all', label: 'Everyone' },
  { value: 'seated', label: 'Not in yet' },
  { value: 'unsent', label: 'Not sent' },
] as const

type Filter = (typeof filters)[number]['value']

const emptyTitles: Record<Filter, string> = {
  all: 'Nobody has RSVPed yet',
  seated: 'Nobody is still to come',
  unsent: 'Nothing is waiting to be sent',
}

function NoRows(props: { source: DoorListState; query: string; filter: Filter }): ReactNode {
  const { source, query, filter } = props
  if (hasHeader([query])) return <EmptyState icon={Search} title="Reading a ticket…" />
  if (!source.list && !source.stale) return <Skeleton className="h-64" />
  if (!source.list) {
    return (
      <EmptyState icon={CloudOff} title="The list cannot be loaded">
        You can still scan tickets, or enter a guest’s whole address.
      </EmptyState>
    )
  }
  if (!query.trim()) return <EmptyState icon={Users} title={emptyTitles[filter]} />
  return (
    <EmptyState icon={SearchX} title="Nobody matches">
      They are not on the list, or joined with another address. Enter a whole address to look it up.
    </EmptyState>
  )
}

export function GuestSearch({ rows, source, desk, canUndo }: GuestSearchProps): ReactNode {
  const [query, setQuery] = useState('')
  const [filter, setFilter] = useState<Filter>('all')
  const input = useRef<HTMLInputElement>(null)
  const named = useAddressInput(query).address
  const { names } = use(GuestNotesContext)
  const found = useMemo((): GuestRow[] => {
    if (named)
      return [rows.find(({ guest }) => guest === named) ?? { guest: named, status: 'none' }]
    // A search covers everyone, or a guest who is already in would seem not to be on the list.
    if (query.trim() || filter === 'all') return searchRows(rows, query, names)
    return rows.filter(({ status }) => status === filter)
  }, [rows, query, named, names, filter])

  function scan(code: Scan): void {
    desk.scan(code)
    setQuery('')
  }
  useHandScanner(scan)

  /** Leaves the search ready for the next guest. */
  function checkIn(guest: Hex): void {
    desk.checkIn(guest)
    if (!query) return
    setQuery('')
    // A phone's keyboard would hide the result.
    if (matchMedia('(pointer: coarse)').matches) input.current?.blur()
    else input.current?.focus()
  }

  /** Makes room for the matches between the top of a phone's screen and its keyboard. */
  function moveToTop(): void {
    if (matchMedia('(pointer: coarse)').matches) input.current?.scrollIntoView({ block: 'start' })
  }

  function submit(submission: FormEvent): void {
    submission.preventDefault()
    const [only, another] = found
    if (query.trim() && only && !another) checkIn(only.guest)
    else if (!only && (findHandover(query) || readScan([query]).kind !== 'not-a-ticket'))
      scan([query])
    // So that whatever is typed or scanned next replaces it.
    else if (!only) input.current?.select()
  }

  return (
    <section
      aria-label="Guests"
      className="card grid grid-cols-1 gap-3 p-3 sm:p-4 md:col-start-2 md:row-span-2 md:row-start-1"
    >
      <form onSubmit={submit} className="relative">
        <Search className="pointer-events-none absolute top-3.5 left-3.5 size-4 text-muted" />
        <input
          ref={input}
          type="search"
          enterKeyHint="go"
          autoCorrect="off"
          onClick={moveToTop}
          aria-label="Search guests"
          placeholder={names ? 'Name or address' : 'Address or its last 4 digits'}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
          className={`${inputClass} scroll-mt-4 pl-10`}
        />
      </form>
      <Segmented
        label="Show"
        options={filters}
        value={query.trim() ? 'all' : filter}
        onChange={(chosen) => {
          setFilter(chosen)
          setQuery('')
        }}
      />
      {/* As tall with one match as with many, so that the page holds still under typing. */}
      <div className="h-[28rem]">
        {found.length === 0 ? (
          <NoRows source={source} query={query} filter={filter} />
        ) : (
          <VirtualList
            key={`${filter} ${query}`}
            label="Guest list"
            rows={found}
            rowKey={({ guest }) => guest}
            rowHeight={56}
            maxHeight={448}
          >
            {(row) => (
              <GuestLine
                row={row}
                rehearsal={desk.rehearsal}
                onCheckIn={checkIn}
                onUndo={desk.undo}
                canUndo={canUndo}
                onLetIn={desk.letIn}
              />
            )}
          </VirtualList>
        )}
      </div>
    </section>
  )
}
