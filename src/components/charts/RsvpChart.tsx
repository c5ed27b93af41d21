import type { ReactNode } from 'react'
import type { Stop } from '@/data/history/stops.ts'
import { useStops } from '@/data/history/use-stops.ts'
import { useMoment } from '@/data/moment.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { dateFormatter, knownZone } from '@/domain/time-format.ts'
import { Panel } from '@/ui/Panel.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { type Series, SeriesKey, StepChart } from '@/ui/StepChart.tsx'

const SERIES: Series<Stop>[] = [
  { label: 'Seats', tone: 'accent', value: ({ seats }) => seats },
  { label: 'Waiting', tone: 'warn', value: ({ waiting }) => waiting },
  { label: 'Arrived', tone: 'good', value: ({ checkedIn }) => checkedIn },
]

const changesTotals = (stop: Stop, before: Stop | undefined): boolean =>
  SERIES.some(({ value }) => !before || value(stop) !== value(before))

function Plot({ event }: { event: TurnoutEvent }): ReactNode {
  const { block = Number.POSITIVE_INFINITY, now } = useMoment()
  const { stops, problem } = useStops(event.id)
  const points = stops?.filter(
    (stop, index) => stop.block <= block && changesTotals(stop, stops[index - 1]),
  )
  const [first, last] = [points?.[0], points?.at(-1)]
  if (!points || !first || !last || points.length === 1) {
    if (!points && !problem) return <Skeleton className="h-53" />
    return (
      <p className="grid h-53 place-items-center rounded-xl bg-sunken px-6 text-center text-muted text-sm">
        {points
          ? 'The line starts with the first RSVP.'
          : 'The chart will appear when the event index is back.'}
      </p>
    )
  }

  // A little room after the last step, which would otherwise lie on the edge.
  const end = Math.max(Math.min(now, event.end), last.time + (last.time - first.time) / 20)
  const day = (time: number): string =>
    dateFormatter({ month: 'short', day: 'numeric', timeZone: knownZone(event.timeZone) }).format(
      time * 1000,
    )
  const series = SERIES.filter(({ value }) => points.some((point) => value(point) > 0))
  return (
    <>
      <StepChart
        label={`From none on ${day(first.time)} to ${plural(last.seats, 'seat')} taken, ${last.waiting} waiting and ${last.checkedIn} arrived on ${day(last.time)}.`}
        points={points}
        x={({ time }) => time}
        end={end}
        series={series}
        axis={[day(first.time), day(end)]}
      />
      <ul className="mt-3 flex flex-wrap gap-x-4 text-muted text-xs">
        {series.map(({ label, tone }) => (
          <li key={label} className="flex items-center gap-1.5">
            <SeriesKey tone={tone} /> {label}
          </li>
        ))}
      </ul>
    </>
  )
}

export function RsvpChart({ event }: { event: TurnoutEvent }): ReactNode {
  return (
    <Panel title="RSVPs over time">
      <Plot event={event} />
    </Panel>
  )
}
