import type { ReactNode } from 'react'
import type { Stop } from '@/data/history/stops.ts'
import { SeriesKey } from '@/ui/StepChart.tsx'
import { totals } from './Scrubber.tsx'

interface ReadoutProps {
  when: string
  note: string
  /** Undefined while the totals are not known, or before the event existed. */
  stop: Stop | undefined
}

/** The cursor's moment and totals, which double as the legend. Its height never changes. */
export function Readout({ when, note, stop }: ReadoutProps): ReactNode {
  return (
    <div className="mb-7 grid @xl:grid-cols-[minmax(0,1fr)_auto] grid-cols-1 gap-3 tabular-nums">
      <div>
        <p className="truncate font-semibold">{when}</p>
        <p className="truncate text-muted text-sm normal-nums">{note}</p>
      </div>
      <dl className="flex flex-wrap @xl:gap-x-6 gap-x-4 whitespace-nowrap">
        {totals.map(({ label, tone, value }) => (
          <div key={label} className="flex flex-col-reverse">
            <dt className="flex h-5 items-center gap-1.5 text-muted text-xs">
              <SeriesKey tone={tone} />
              {label}
            </dt>
            <dd className="font-semibold text-lg/6">
              {stop ? value(stop).toLocaleString('en-US') : '–'}
            </dd>
          </div>
        ))}
      </dl>
    </div>
  )
}
