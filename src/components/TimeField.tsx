import type { ReactNode } from 'react'
import { type LocalTime, resolveLocalTime } from '@/domain/local-time.ts'
import { dateFormatter } from '@/domain/time-format.ts'
import { zoneCity } from '@/domain/time-zone.ts'
import { Button } from '@/ui/Button.tsx'
import { Field } from '@/ui/Field.tsx'

interface TimeFieldProps {
  label: string
  value: LocalTime
  zone: string
  error: string | undefined
  onChange: (value: LocalTime) => void
}

const wallClock = (time: LocalTime): string => time.slice(0, 16)

function timeOfDay(time: LocalTime): string {
  const format = dateFormatter({ hour: 'numeric', minute: '2-digit', timeZone: 'UTC' })
  return format.format(new Date(`${wallClock(time)}Z`))
}

interface ClockChange {
  explanation: string
  isSettled?: boolean
  choices: { label: string; time: LocalTime; chosen?: boolean }[]
}

function clockChange(value: LocalTime, zone: string): ClockChange | undefined {
  const resolved = resolveLocalTime(value, zone)
  if (resolved.kind === 'skipped') {
    return {
      explanation: `${timeOfDay(value)} does not exist in ${zoneCity(zone)} on that day: the clocks go forward past it.`,
      choices: [{ label: `Use ${timeOfDay(resolved.next)}`, time: resolved.next }],
    }
  }
  if (resolved.kind !== 'repeated') return undefined
  return {
    explanation: `${timeOfDay(value)} happens twice in ${zoneCity(zone)} on that day, because the clocks go back. Which do you mean?`,
    isSettled: resolved.seconds !== undefined,
    choices: resolved.occurrences.map(({ time, offset, seconds }, index) => ({
      label: `The ${index === 0 ? 'first' : 'second'} (UTC${offset})`,
      time,
      chosen: seconds === resolved.seconds,
    })),
  }
}

/** A time on the clock in `zone`. It explains one that the clocks skip or repeat. */
export function TimeField({ label, value, zone, error, onChange }: TimeFieldProps): ReactNode {
  const change = clockChange(value, zone)
  return (
    <div className="min-w-0">
      <Field
        label={label}
        hint={change?.explanation}
        error={change && !change.isSettled ? change.explanation : error}
      >
        {(control) => (
          <input
            {...control}
            type="datetime-local"
            // Without it the year takes six digits.
            max="9999-12-31T23:59"
            value={wallClock(value)}
            onChange={({ target }) => onChange(target.value)}
          />
        )}
      </Field>
      {change && (
        <div className="mt-2 flex flex-wrap gap-2">
          {change.choices.map(({ label, time, chosen }) => (
            <Button
              key={time}
              size="sm"
              variant={chosen ? 'primary' : 'secondary'}
              aria-pressed={chosen}
              onClick={() => onChange(time)}
            >
              {label}
            </Button>
          ))}
        </div>
      )}
    </div>
  )
}
