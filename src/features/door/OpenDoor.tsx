import { type ReactNode, useMemo } from 'react'
import { type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { Meter } from '@/ui/Meter.tsx'
import { DoorHeading } from './DoorHeading.tsx'
import { GuestSearch } from './GuestSearch.tsx'
import { OfflineStatus } from './OfflineStatus.tsx'
import { QueueProblems } from './QueueProblems.tsx'
import { ResultPanel } from './ResultPanel.tsx'
import { guestRows, isIn } from './rows.ts'
import { Scanner } from './Scanner.tsx'
import { SendPanel } from './SendPanel.tsx'
import { useDesk } from './use-desk.ts'
import { useSender } from './use-sender.ts'

interface OpenDoorProps {
  event: TurnoutEvent
  source: DoorListState
  checkIns: CheckIn[]
}

export function OpenDoor({ event, source, checkIns }: OpenDoorProps): ReactNode {
  const { list } = source
  const desk = useDesk(event, source)
  const sender = useSender(event.id)
  const rows = useMemo(() => guestRows(list?.guests, checkIns), [list?.guests, checkIns])
  const inside = list
    ? rows.filter(isIn).length
    : event.checkedIn + checkIns.filter(isUnsent).length
  const seats = list ? rows.filter(({ status }) => status !== 'waiting').length : event.seats
  const queued = checkIns.find(({ guest }) => guest === desk.result?.guest)

  return (
    <>
      <div className="grid grid-cols-1 gap-2.5">
        <DoorHeading event={event}>
          <p className="shrink-0 text-muted text-sm tabular-nums">
            <span className="font-semibold text-3xl text-ink tracking-tight">
              {inside.toLocaleString('en-US')}
            </span>{' '}
            of {seats.toLocaleString('en-US')} in
          </p>
        </DoorHeading>
        <Meter label="Guests in" value={inside} max={seats} />
        <OfflineStatus source={source} />
      </div>
      <div className="mt-4 flex flex-col gap-4 md:grid md:items-start md:grid-cols-2 md:grid-rows-[auto_1fr] md:gap-x-6">
        <div className="grid grid-cols-1 gap-3">
          <QueueProblems checkIns={checkIns} desk={desk} />
          <Scanner onScan={desk.scan}>
            {desk.result && (
              <ResultPanel
                key={desk.result.turn}
                desk={desk}
                result={desk.result}
                queued={queued}
                canUndo={!sender.busy && !!queued && isUnsent(queued)}
              />
            )}
          </Scanner>
        </div>
        <GuestSearch rows={rows} source={source} desk={desk} canUndo={!sender.busy} />
        <SendPanel event={event} checkIns={checkIns} sender={sender} />
      </div>
    </>
  )
}
