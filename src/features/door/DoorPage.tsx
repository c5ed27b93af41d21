import { Link } from '@tanstack/react-router'
import { History } from 'lucide-react'
import { type ReactNode, useMemo } from 'react'
import { EventGate } from '@/components/EventGate.tsx'
import { UnlistedGate } from '@/components/UnlistedGate.tsx'
import { usePageTitle } from '@/components/use-page-title.ts'
import { useDoorEvent } from '@/data/event/use-door-event.ts'
import { isUnsent, useQueue } from '@/data/guests/check-in-queue.ts'
import { useDoorList } from '@/data/guests/use-door-list.ts'
import { usePresentRole } from '@/data/guests/use-role.ts'
import { useLinkKey } from '@/data/keys/use-link-key.ts'
import { useMoment } from '@/data/moment.ts'
import { GuestNotesContext, useGuestNotes } from '@/data/notes/use-guest-notes.ts'
import { isClosed, phaseOf, type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { type Hex, parseEventId } from '@/domain/hex.ts'
import { buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { DoorHeading } from './DoorHeading.tsx'
import { EarlyCheckIns } from './EarlyCheckIns.tsx'
import { isEarly } from './early.ts'
import { LeaveGuard } from './LeaveGuard.tsx'
import { OpenDoor } from './OpenDoor.tsx'
import { ClosedDoor, LockedDoor } from './ShutDoor.tsx'
import { StrayScans } from './StrayScans.tsx'
import { useAccess } from './use-access.ts'

const skeleton = (
  <>
    <Skeleton className="mt-7 h-9 w-72" />
    <div className="mt-16 grid gap-6 md:grid-cols-2">
      <Skeleton className="h-60 rounded-2xl md:h-[26rem]" />
      <Skeleton className="h-[26rem] rounded-2xl" />
    </div>
  </>
)

function Door({ event }: { event: TurnoutEvent }): ReactNode {
  usePageTitle(`Door: ${titleOf(event)}`)
  const { now } = useMoment()
  const phase = phaseOf(event, now)
  const source = useDoorList(event.id)
  const access = useAccess(event, source.list)
  // With no network the role is unknown, and the names are all that the door needs.
  const role = usePresentRole(event) === 'host' ? 'host' : 'staff'
  const notes = useGuestNotes(event, access.state === 'allowed' ? role : undefined)
  const queue = useQueue(({ checkIns }) => checkIns)
  const { early, checkIns } = useMemo(() => {
    const own = [...queue.values()].filter(({ eventId }) => eventId === event.id)
    return {
      early: own.filter((checkIn) => isEarly(checkIn, event, now)),
      checkIns: own.filter((checkIn) => !isEarly(checkIn, event, now)),
    }
  }, [queue, event, now])
  const unsent = checkIns.filter(isUnsent)

  if (!isClosed(phase) && access.state === 'checking') return skeleton
  if (!isClosed(phase) && access.state === 'allowed') {
    return (
      <GuestNotesContext value={notes}>
        <OpenDoor
          event={event}
          source={source}
          checkIns={checkIns}
          early={early}
          now={now}
          link={access.link}
        />
        {unsent.length > 0 && <LeaveGuard unsent={unsent.length} />}
      </GuestNotesContext>
    )
  }
  return (
    <>
      <DoorHeading event={event} />
      <StrayScans event={event} />
      {isClosed(phase) ? (
        <ClosedDoor phase={phase} unsent={unsent} />
      ) : (
        <LockedDoor access={access} unsent={unsent} />
      )}
      <div className="mx-auto mt-3 max-w-md">
        <EarlyCheckIns early={early} />
      </div>
    </>
  )
}

function NoEvent({ id }: { id: string }): ReactNode {
  return (
    <EventGate id={id} skeleton={skeleton}>
      {() => skeleton}
    </EventGate>
  )
}

function EventDoor({ id }: { id: Hex }): ReactNode {
  useLinkKey(id)
  const event = useDoorEvent(id)
  if (event === 'loading') return skeleton
  return event === 'unavailable' ? (
    <NoEvent id={id} />
  ) : (
    <UnlistedGate event={event}>
      <Door event={event} />
    </UnlistedGate>
  )
}

export function DoorPage({ id }: { id: string }): ReactNode {
  const eventId = parseEventId(id)
  if (useMoment().isPast) {
    return (
      <EmptyState
        icon={History}
        as="h1"
        title="The door works only in the present"
        action={
          <Link
            to="."
            search={{ block: undefined }}
            className={buttonClass({ variant: 'primary' })}
          >
            Open the door now
          </Link>
        }
      />
    )
  }
  return (
    <div className="page-column">
      {eventId ? <EventDoor key={eventId} id={eventId} /> : <NoEvent id={id} />}
    </div>
  )
}
