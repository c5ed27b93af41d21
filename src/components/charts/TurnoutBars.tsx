import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import type { Hex } from '@/domain/hex.ts'

export interface TurnoutRow {
  id: Hex
  title: string
  date: string
  came: number
  /** At least one. */
  seats: number
}

/** One bar an event, filled by the share of its guests who came. The text says all the bar does. */
export function TurnoutBars({ rows }: { rows: TurnoutRow[] }): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-4">
      {rows.map(({ id, title, date, came, seats }) => (
        <li key={id}>
          <div className="flex items-baseline justify-between gap-4 text-sm">
            <Link
              to="/events/$id"
              params={{ id }}
              className="min-h-6 truncate rounded font-medium hover:text-accent"
            >
              {title}
            </Link>
            <span className="shrink-0 font-semibold tabular-nums">
              {Math.round((came / seats) * 100)}%
            </span>
          </div>
          <div aria-hidden className="h-2 overflow-hidden rounded-full bg-line">
            <div
              className="h-full rounded-full bg-accent"
              style={{ width: `${(came / seats) * 100}%` }}
            />
          </div>
          <p className="mt-1 flex justify-between gap-4 text-muted text-xs tabular-nums">
            <span>{date}</span>
            <span>
              {came.toLocaleString('en-US')} of {seats.toLocaleString('en-US')} came
            </span>
          </p>
        </li>
      ))}
    </ul>
  )
}
