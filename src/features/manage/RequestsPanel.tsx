import { type ReactNode, useState } from 'react'
import { BatchMeter } from '@/components/BatchMeter.tsx'
import { knownGuests } from '@/data/guests/roster.ts'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { isShortNotice } from '@/domain/fairness.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { Panel } from '@/ui/Panel.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { RequestRow } from './RequestRow.tsx'
import { RosterProblem } from './RosterProblem.tsx'
import { useDecisions } from './use-decisions.ts'

const A_PAGE = 10

function leadOf(event: TurnoutEvent, now: number): string {
  const seats = `${plural(event.capacity - event.seats, 'seat is', 'seats are')} free.`
  if (event.deposit === 0n) return seats
  const late =
    now >= event.cutoff ? ' The cutoff has passed, so a guest approved now cannot lose theirs.' : ''
  return `${seats} Declining returns the deposit at once.${late}`
}

/** Those who ask to join an event that is by approval, oldest first. */
export function RequestsPanel({ event }: { event: TurnoutEvent }): ReactNode {
  const { now, isPast } = useMoment()
  const roster = useWholeRoster(event)
  const decisions = useDecisions(event)
  const [count, setCount] = useState(A_PAGE)
  const [ticked, setTicked] = useState<ReadonlySet<Hex>>(new Set())
  const requests = (roster.data ?? knownGuests(roster.error)).filter(
    ({ status }) => status === 'waiting',
  )
  const accounts = requests.map(({ account }) => account)
  const selected = accounts.filter((account) => ticked.has(account))
  const free = event.capacity - event.seats
  const { progress } = decisions

  function select(account: Hex, isSelected: boolean): void {
    setTicked(
      new Set(isSelected ? [...selected, account] : selected.filter((other) => other !== account)),
    )
  }

  const hasAll = selected.length === accounts.length
  const selectAll = !isPast && accounts.length > 1 && (
    <Button size="sm" onClick={() => setTicked(new Set(hasAll ? [] : accounts))}>
      {hasAll ? 'Select none' : `Select all ${accounts.length.toLocaleString('en-US')}`}
    </Button>
  )
  return (
    <Panel title="Requests" lead={leadOf(event, now)} tools={selectAll}>
      <div className="grid grid-cols-1 gap-3">
        {!isPast && isShortNotice(event, now) && (
          <Notice tone="warn" title="A guest approved now has little time to cancel">
            Nobody tells them that they have a seat, and after{' '}
            {formatMoment(event.cutoff, event.timeZone)} they lose the deposit if they stay away.
            Tell them yourself, or approve after that time, when they cannot lose it.
          </Notice>
        )}
        {roster.error && <RosterProblem retry={roster.refetch} />}
        {roster.isPending && <Skeleton className="h-24" />}
        <ul
          aria-label="Requests"
          className="-mb-3 divide-y divide-line border-line border-t empty:hidden"
        >
          {requests.slice(0, count).map((guest) => (
            <RequestRow
              key={guest.account}
              event={event}
              guest={guest}
              decisions={isPast ? undefined : decisions}
              isSelected={ticked.has(guest.account)}
              onSelect={(isSelected) => select(guest.account, isSelected)}
            />
          ))}
        </ul>
        {requests.length > count && (
          <Button onClick={() => setCount(count + 5 * A_PAGE)}>Show more requests</Button>
        )}
        {/* Below the list, so that ticking a box moves no button under the pointer. */}
        <div className="grid grid-cols-1 gap-3 border-line border-t pt-3 empty:hidden">
          {!isPast && free < Math.max(1, selected.length) && (
            <Notice tone="warn">
              To approve {free === 0 ? 'anyone' : `more than ${free}`}, raise the capacity first.
            </Notice>
          )}
          {selected.length > 0 && !isPast && (
            <div className="flex flex-wrap gap-2">
              <Button
                variant="primary"
                disabled={!!progress || free < selected.length}
                onClick={() => decisions.admit(selected)}
              >
                Approve {selected.length} selected
              </Button>
              <Button disabled={!!progress} onClick={() => decisions.decline(selected)}>
                Decline {selected.length} selected
              </Button>
            </div>
          )}
          {progress && progress.total > 1 && <BatchMeter {...progress} verb="answered" />}
        </div>
      </div>
    </Panel>
  )
}
