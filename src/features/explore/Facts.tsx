import type { ReactNode } from 'react'

export type Fact = readonly [label: string, value: ReactNode]

/** Labelled values. Those that are undefined are left out. */
export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className="grid grid-cols-1 gap-2.5 text-sm tabular-nums">
      {facts
        .filter(([, value]) => value !== undefined)
        .map(([label, value]) => (
          <div
            key={label}
            className="grid grid-cols-1 gap-x-6 sm:grid-cols-[min(10rem,35%)_minmax(0,1fr)]"
          >
            <dt className="text-muted">{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  )
}
