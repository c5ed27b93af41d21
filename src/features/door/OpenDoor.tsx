import { type ReactNode, useMemo } from 'react'
import type { PrivateKeyAccount } from 'viem'
import { NamesNotice } from '@/components/NamesNotice.tsx'
import { type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import type { DoorListState } from '@/data/guests/use-door-list.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { checkInEffect } from '@/domain/fairness.ts'
import { Meter } from '@/ui/Meter.tsx'
import { DoorHeading } from './DoorHeading.tsx'
import { EarlyCheckIns } from './EarlyCheckIns.tsx'
import { GuestSearch } from './GuestSearch.tsx'
import { OfflineStatus } from './OfflineStatus.tsx'
import { QueueProblems } from './QueueProblems.tsx'
import { RehearsalNotice } from './RehearsalNotice.tsx'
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
  /** Those that cannot be sent. They are not among `checkIns`. */
  early: CheckIn[]
  now: number
  /** The key of the door link that this door was opened with. */
  link?: PrivateKeyAccount
}

export function OpenDoor({ event, source, checkIns, early, now, link }: OpenDoorProps): ReactNode {
  const { list } = source
  const desk = useDesk(event, source, now)
  const sender = useSender(event.id, link)
  const shown = useMemo(
    () => (desk.rehearsal ? [...checkIns, ...desk.rehearsed] : checkIns),
    [checkIns, desk.rehearsal, desk.rehearsed],
  )
  const rows = useMemo(() => guestRows(list?.guests, shown), [list?.guests, shown])
  const inside = list ? rows.filter(isIn).length : event.checkedIn + shown.filter(isUnsent).length
  const seats = list ? rows.filter(({ status }) => status !== 'waiting').length : event.seats
  const queued = shown.find(({ guest }) => guest === desk.result?.guest)

  return (
    <>
      <div className="grid grid-cols-1 gap-2.5">
        <DoorHeading event={event}>
          <p className="text-muted text-sm tabular-nums">
            <span className="font-semibold text-3xl text-ink tracking-tight">
              {inside.toLocaleString('en-US')}
            </span>{' '}
            of {seats.toLocaleString('en-US')} {desk.rehearsal ? 'rehearsed' : 'in'}
          </p>
        </DoorHeading>
        <Meter label="Guests in" value={inside} max={seats} />
        <OfflineStatus source={source} />
      </div>
      <div className="mt-4 flex flex-col gap-4 md:grid md:items-start md:grid-cols-2 md:grid-rows-[auto_1fr] md:gap-x-6">
        <div className="grid grid-cols-1 gap-3">
          <RehearsalNotice event={event} desk={desk} />
          <NamesNotice event={event} />
          <EarlyCheckIns early={early} />
          <QueueProblems checkIns={checkIns} desk={desk} />
          <Scanner onScan={(text) => desk.scan(text === undefined ? undefined : [text])}>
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
          {!desk.rehearsal && <p className="text-muted text-sm">{checkInEffect(event)}</p>}
        </div>
        <GuestSearch rows={rows} source={source} desk={desk} canUndo={!sender.busy} />
        {!desk.rehearsal && (
          <SendPanel event={event} checkIns={checkIns} sender={sender} link={link} />
        )}
      </div>
    </>
  )
}
