import { clsx } from 'clsx'
import type { ReactNode } from 'react'

export interface Mark {
  place: number
  label: string
}

const percent = (place: number): string => `${place * 100}%`

/** A line with a label above the chart, which slides along it so as never to overhang an end. */
function Flag({ place, label, className }: Mark & { className: string }): ReactNode {
  return (
    <div className="absolute inset-y-0 w-px bg-line-strong/60" style={{ left: percent(place) }}>
      <span
        className={`absolute bottom-full whitespace-nowrap rounded-md px-1.5 py-0.5 ${className}`}
        style={{ translate: percent(-place) }}
      >
        {label}
      </span>
    </div>
  )
}

/** Each is a place on the axis, from 0 to 1. */
interface ChartMarksProps {
  cursor: number
  compared: number | undefined
  /** The event's start, once it has come. */
  start: number | undefined
  hovered: Mark | undefined
  glides: boolean
}

/** What is drawn over the chart. What lies after the cursor is faded. */
export function ChartMarks(props: ChartMarksProps): ReactNode {
  const { cursor, compared, start, hovered, glides } = props
  const glide = glides && 'motion-safe:transition-[left,width]'
  return (
    <>
      <div
        className={clsx('absolute inset-y-0 right-0 bg-surface/65', glide)}
        style={{ left: percent(Math.max(cursor, compared ?? 0)) }}
      />
      {compared !== undefined && (
        <div
          className={clsx(
            'absolute inset-y-1 border-line-strong border-x border-dashed bg-ink/7',
            glide,
          )}
          style={{
            left: percent(Math.min(cursor, compared)),
            width: percent(Math.abs(cursor - compared)),
          }}
        />
      )}
      {start !== undefined && !hovered && (
        <Flag place={start} label="Event starts" className="text-muted" />
      )}
      {hovered && <Flag {...hovered} className="bg-ink text-surface" />}
      <div
        className={clsx('absolute inset-y-1 -ml-px w-0.5 bg-ink', glide)}
        style={{ left: percent(cursor) }}
      >
        <span className="absolute -bottom-2 -left-[7px] size-4 rounded-full border-2 border-surface bg-ink outline-accent outline-offset-1 group-focus-visible:outline-3" />
      </div>
    </>
  )
}
