import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import type { Hex } from '@/domain/hex.ts'
import { formatRate, type Rate } from '@/domain/show-up-rate.ts'

export interface TurnoutRow {
  id: Hex
  title: string
  date: string
  /** Of the guests who could forfeit. There may be none. */
  rate: Rate
  /** Of every seat. There is at least one. */
  everyone: Rate
}

function caption({ rate, everyone }: TurnoutRow): string {
  const came = ({ came, expected }: Rate): string =>
    `${came.toLocaleString('en-US')} of ${expected.toLocaleString('en-US')} came`
  if (everyone.came === 0) return 'Nobody checked in'
  if (rate.expected === 0) return `${came(everyone)}, with nothing at stake`
  const excused = everyone.expected - rate.expected
  return excused > 0
    ? `${came(rate)}, besides ${excused.toLocaleString('en-US')} excused`
    : came(rate)
}

/** One bar an event, filled by the share of its guests who came. The text says all the bar does. */
export function TurnoutBars({ rows }: { rows: TurnoutRow[] }): ReactNode {
  return (
    <ul className="grid grid-cols-1 gap-4">
      {rows.map((row) => {
        const counts = row.rate.expected > 0
        const { came, expected } = counts ? row.rate : row.everyone
        return (
          <li key={row.id}>
            <div className="flex items-baseline justify-between gap-4 text-sm">
              <Link
                to="/events/$id"
                params={{ id: row.id }}
                className="min-h-6 truncate rounded font-medium hover:text-accent"
              >
                {row.title}
              </Link>
              <span className={`shrink-0 tabular-nums ${counts ? 'font-semibold' : 'text-muted'}`}>
                {counts ? formatRate(row.rate) : 'Not counted'}
              </span>
            </div>
            <div aria-hidden className="h-2 overflow-hidden rounded-full bg-line">
              <div
                className={`h-full rounded-full ${counts ? 'bg-accent' : 'bg-muted/50'}`}
                style={{ width: `${(came / expected) * 100}%` }}
              />
            </div>
            <p className="mt-1 flex flex-wrap justify-between gap-x-4 text-muted text-xs tabular-nums">
              <span>{row.date}</span>
              <span>{caption(row)}</span>
            </p>
          </li>
        )
      })}
    </ul>
  )
}
