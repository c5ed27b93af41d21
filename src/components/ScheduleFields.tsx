import { type ReactNode, useRef } from 'react'
import { useMoment } from '@/data/moment.ts'
import type { LocalTime } from '@/domain/local-time.ts'
import { NOTICES, type ScheduleReading, type TypedSchedule, withStart } from '@/domain/schedule.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { SelectField } from '@/ui/SelectField.tsx'
import { TimeField } from './TimeField.tsx'

interface ScheduleFieldsProps {
  typed: TypedSchedule
  zone: string
  reading: ScheduleReading
  onChange: (change: Partial<TypedSchedule>) => void
}

export function TimesFields({ typed, zone, reading, onChange }: ScheduleFieldsProps): ReactNode {
  // The input is empty while a part of it is being retyped, and the end must still follow.
  const lastStart = useRef(typed.start)
  function moveStart(start: LocalTime): void {
    lastStart.current = typed.start || lastStart.current
    onChange(withStart({ ...typed, start: lastStart.current }, start))
  }
  return (
    <div className="@container">
      <div className="grid @lg:grid-cols-2 grid-cols-1 gap-4">
        <TimeField
          label="Starts"
          zone={zone}
          value={typed.start}
          error={reading.errors.start}
          onChange={moveStart}
        />
        <TimeField
          label="Ends"
          zone={zone}
          value={typed.end}
          error={reading.errors.end}
          onChange={(end) => onChange({ end })}
        />
      </div>
    </div>
  )
}

function cutoffHint(cutoff: number, now: number, zone: string): string {
  return cutoff <= now
    ? 'That time has passed, so a guest who joins cannot cancel, and there is no waitlist.'
    : `Full refund until ${formatMoment(cutoff, zone)}. The waitlist closes then too.`
}

export function CutoffFields({ typed, zone, reading, onChange }: ScheduleFieldsProps): ReactNode {
  const { now } = useMoment()
  return (
    <>
      <SelectField
        label="Guests can cancel until"
        value={typed.notice}
        options={NOTICES}
        onChange={(notice) => onChange({ notice })}
        hint={reading.schedule && cutoffHint(reading.schedule.cutoff, now, zone)}
      />
      {typed.notice === 'custom' && (
        <TimeField
          label="Last moment to cancel"
          zone={zone}
          value={typed.cutoff}
          error={reading.errors.cutoff}
          onChange={(cutoff) => onChange({ cutoff })}
        />
      )}
    </>
  )
}
