import { Link, useMatch } from '@tanstack/react-router'
import { type ReactNode, useState } from 'react'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import { isBeforeDoor } from '@/domain/fairness.ts'
import { type Hex, shortHex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { readScan, type ScanReading } from '@/domain/scan.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { AboveDialogs } from './AboveDialogs.tsx'
import { type Field, setValue } from './hand-scanner/field.ts'
import { useHandScanner } from './hand-scanner/use-hand-scanner.ts'
import { looks } from './results.ts'
import { keepForDoor, takeWaitingScans, useWaitingScans } from './waiting-scans.ts'

/** Says whether the field is one for a wallet's code. */
function fillIn(field: Field | undefined, text: string): boolean {
  if (!field?.matches('textarea, [type=search], [data-takes-address]')) return false
  const isList = field instanceof HTMLTextAreaElement
  setValue(field, isList ? `${field.value.replace(/[^\n]$/, '$&\n')}${text}\n` : text)
  return true
}

function guestOf(reading: ScanReading): Hex | undefined {
  if (reading.kind === 'ticket') return reading.tickets[0]?.guest
  return reading.kind === 'account' ? reading.account.address : undefined
}

/** Reads a hand scanner on a page that is no open door, and keeps its tickets for the door. */
export function StrayScans({ event }: { event: TurnoutEvent }): ReactNode {
  const { now, isPast } = useMoment()
  const atDoor = useMatch({ from: '/events/$id/door', shouldThrow: false })
  const rehearsal = isBeforeDoor(event, now)
  const [last, setLast] = useState<{ turn: number; title: string; detail?: string }>()
  const waiting = useWaitingScans(({ scans }) => scans)
    .filter((one) => one.eventId === event.id && one.rehearsal === rehearsal)
    .map(({ guest }) => guest)
  const count = new Set(waiting).size

  useHandScanner((scan, field) => {
    const reading = readScan(scan, event.id)
    if (reading.kind === 'account' && fillIn(field, reading.text)) return
    const turn = (last?.turn ?? 0) + 1
    const guest = guestOf(reading)
    if (!guest) {
      const isNamed = reading.kind === 'ticket' || reading.kind === 'account'
      const { title, detail } = looks[isNamed ? 'not-a-ticket' : reading.kind]
      return setLast({ turn, title, detail })
    }
    const title = `Scanned ${shortHex(guest)}`
    if (isPast || isClosed(phaseOf(event, now))) {
      return setLast({ turn, title, detail: 'Check-in is closed.' })
    }
    keepForDoor({ eventId: event.id, guest, scan, rehearsal })
    setLast({ turn, title })
  })

  function dismiss(): void {
    takeWaitingScans(event.id, rehearsal)
    setLast(undefined)
  }

  if (!last && count === 0) return null
  const actions = (
    <>
      {count > 0 && !atDoor && (
        <Link
          to="/events/$id/door"
          params={{ id: event.id }}
          className={buttonClass({ variant: 'primary', size: 'sm' })}
        >
          Take {count === 1 ? 'it' : 'them'} to the door
        </Link>
      )}
      <Button size="sm" className="bg-surface" onClick={dismiss}>
        {count > 0 ? `Forget ${count === 1 ? 'it' : 'them'}` : 'OK'}
      </Button>
    </>
  )
  const notice = (
    <Notice tone="warn" title={last?.title} action={actions}>
      {last?.detail}{' '}
      {count > 0 &&
        `Not checked in yet: ${plural(count, 'scan waits', 'scans wait')} for the door to be opened.`}
    </Notice>
  )
  const floating = (
    <div className="fixed inset-x-3 top-3 z-50 mx-auto max-w-md rounded-xl shadow-float">
      {notice}
    </div>
  )
  return (
    <AboveDialogs key={last?.turn} otherwise={floating}>
      {notice}
    </AboveDialogs>
  )
}
