import { type ReactNode, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import { DAY, HOUR } from '@/domain/event.ts'
import { resolveLocalTime, toLocalTime } from '@/domain/local-time.ts'
import { formatBlockTime } from '@/domain/time-format.ts'
import { zoneOf } from '@/domain/time-zone.ts'
import { Button } from '@/ui/Button.tsx'
import { Field } from '@/ui/Field.tsx'
import { findBlock } from './find-block.ts'

const shortcuts = [
  { label: 'An hour ago', seconds: HOUR },
  { label: 'Yesterday', seconds: DAY },
  { label: 'A week ago', seconds: 7 * DAY },
  { label: 'A month ago', seconds: 30 * DAY },
]

/** The field has no seconds, so a time means the whole of its minute. */
const REST_OF_MINUTE = 59

interface DateFormProps {
  initial: number
  firstBlock: number
  onPick: (block: number) => void
}

export function DateForm({ initial, firstBlock, onPick }: DateFormProps): ReactNode {
  const zone = zoneOf({ timeZone: '' })
  const [text, setText] = useState(() => toLocalTime(initial, zone).slice(0, 16))
  const [error, setError] = useState<string>()
  const [busy, setBusy] = useState(false)
  const resolved = resolveLocalTime(text, zone)

  async function go(time: number): Promise<void> {
    if (busy) return
    if (time > currentTime() + REST_OF_MINUTE) return setError('That time has not come yet.')
    setBusy(true)
    await findBlock(time, firstBlock).then(onPick, ({ message }: Error) => setError(message))
    setBusy(false)
  }

  function submit(): void {
    if (resolved.kind === 'exact') void go(resolved.seconds + REST_OF_MINUTE)
    else if (resolved.kind === 'invalid') setError('Give a whole date and time.')
    else if (resolved.kind === 'skipped') setError(`The clocks in ${zone} jumped over that time.`)
    else setError(`The clocks in ${zone} showed that time twice. Choose one below.`)
  }

  const choices =
    resolved.kind === 'repeated'
      ? resolved.occurrences.map(({ seconds }) => ({
          label: formatBlockTime(seconds),
          time: seconds + REST_OF_MINUTE,
        }))
      : shortcuts.map(({ label, seconds }) => ({ label, time: currentTime() - seconds }))

  return (
    <form
      noValidate
      onSubmit={(form) => {
        form.preventDefault()
        submit()
      }}
    >
      <Field
        label="Date and time"
        hint={`In your time zone, ${zone}.`}
        error={error && <span role="alert">{error}</span>}
      >
        {(control) => (
          <div className="flex flex-wrap gap-2 *:first:flex-1 *:first:basis-52">
            <input
              {...control}
              type="datetime-local"
              value={text}
              onChange={({ target }) => {
                setText(target.value)
                setError(undefined)
              }}
            />
            <Button type="submit" variant="primary" busy={busy} aria-label="Go to this date">
              Go
            </Button>
          </div>
        )}
      </Field>
      <div className="mt-3 grid grid-cols-[repeat(auto-fit,minmax(max(8rem,40%),1fr))] gap-1.5">
        {choices.map(({ label, time }) => (
          <Button key={label} size="sm" onClick={() => go(time)}>
            {label}
          </Button>
        ))}
      </div>
    </form>
  )
}
