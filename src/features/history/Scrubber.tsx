import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import {
  placeOf,
  placeOfTime,
  placesOf,
  type Stop,
  stopFrom,
  stopNear,
} from '@/data/history/stops.ts'
import { formatShortTime } from '@/domain/time-format.ts'
import { type Series, StepChart } from '@/ui/StepChart.tsx'
import { ChartMarks, type Mark } from './ChartMarks.tsx'
import type { Transport } from './use-transport.ts'

export const totals: readonly Series<Stop>[] = [
  { label: 'Seats taken', tone: 'accent', value: (stop) => stop.seats },
  { label: 'Waitlist', tone: 'warn', value: (stop) => stop.waiting },
  { label: 'Checked in', tone: 'good', value: (stop) => stop.checkedIn },
]

const capacity: Series<Stop> = {
  label: 'Capacity',
  tone: 'neutral',
  dashed: true,
  value: (stop) => stop.capacity,
}

/** A capacity far above the guests would flatten every other line. */
function seriesFor(stops: readonly Stop[]): readonly Series<Stop>[] {
  const most = ({ value }: Series<Stop>): number => Math.max(...stops.map(value))
  return most(capacity) <= 2 * Math.max(...totals.map(most)) ? [capacity, ...totals] : totals
}

interface ScrubberProps {
  stops: readonly Stop[]
  transport: Transport
  /** When the event starts. */
  start: number
  /** The other moment of a comparison. */
  compared: number | undefined
  /** The cursor's moment and totals, in words. */
  valueText: string
}

/** The chart, which is also the slider. */
export function Scrubber(props: ScrubberProps): ReactNode {
  const { transport, start, compared, valueText } = props
  // New activity would shift the stops under the pointer, so it waits for the drag to end.
  const [dragged, setDragged] = useState<readonly Stop[]>()
  const [hovered, setHovered] = useState<Mark>()
  const stops = dragged ?? props.stops
  const { block, goTo, step } = transport
  const places = useMemo(() => {
    const all = placesOf(stops)
    return new Map(stops.map((stop, index) => [stop, all[index] ?? 0]))
  }, [stops])

  function stopUnder({ currentTarget, clientX }: PointerEvent): Stop | undefined {
    const { left, width } = currentTarget.getBoundingClientRect()
    return stopNear(stops, (clientX - left) / width)
  }

  function grab(pointer: PointerEvent): void {
    if (pointer.button !== 0) return
    pointer.currentTarget.setPointerCapture(pointer.pointerId)
    setDragged(stops)
    setHovered(undefined)
    // A finger may only be scrolling past.
    if (pointer.pointerType !== 'touch') goTo(stopUnder(pointer), true)
  }

  function drag(pointer: PointerEvent): void {
    const stop = stopUnder(pointer)
    const scrolling = Math.abs(pointer.movementY) >= Math.abs(pointer.movementX)
    if (!dragged) {
      const label = stop ? formatShortTime(stop.time) : 'Now'
      setHovered({ place: placeOf(stops, stop?.block), label })
    } else if (pointer.pointerType !== 'touch' || !scrolling) goTo(stop, true)
  }

  function drop(pointer: PointerEvent): void {
    if (dragged && pointer.type === 'pointerup') goTo(stopUnder(pointer), true)
    transport.settle()
    setDragged(undefined)
  }

  function press(key: KeyboardEvent): void {
    const page = Math.max(2, Math.round(stops.length / 10))
    const action = {
      ArrowLeft: () => step(-1, key.repeat),
      ArrowDown: () => step(-1, key.repeat),
      ArrowRight: () => step(1, key.repeat),
      ArrowUp: () => step(1, key.repeat),
      PageDown: () => goTo(stopFrom(stops, block, -page), key.repeat),
      PageUp: () => goTo(stopFrom(stops, block, page), key.repeat),
      Home: () => goTo(stops[0]),
      End: () => goTo(undefined),
      ' ': () => key.repeat || transport.togglePlay(),
    }[key.key]
    // With a modifier, the arrows are the browser's back and forward.
    if (!action || key.altKey || key.metaKey || key.ctrlKey) return
    key.preventDefault()
    action()
  }

  const reached = stops.findLastIndex((stop) => stop.block <= (block ?? 0))
  return (
    <StepChart
      label="Seats taken, waitlist and check-ins, from the event’s creation until now"
      points={stops}
      x={(stop) => places.get(stop) ?? 0}
      end={1}
      series={seriesFor(stops)}
      axis={[formatShortTime(stops[0]?.time ?? 0), 'Now']}
    >
      <div
        role="slider"
        tabIndex={0}
        aria-label="Moment"
        aria-valuemin={0}
        aria-valuemax={stops.length}
        aria-valuenow={block === undefined ? stops.length : Math.max(0, reached)}
        aria-valuetext={valueText}
        onKeyDown={press}
        onPointerDown={grab}
        onPointerMove={drag}
        onPointerUp={drop}
        onPointerCancel={drop}
        onPointerLeave={() => setHovered(undefined)}
        className="group absolute inset-x-0 -inset-y-1 cursor-ew-resize touch-pan-y outline-none"
      >
        <ChartMarks
          cursor={placeOf(stops, block)}
          compared={compared === undefined ? undefined : placeOf(stops, compared)}
          start={placeOfTime(stops, start, currentTime())}
          hovered={hovered}
          glides={!dragged}
        />
      </div>
    </StepChart>
  )
}
