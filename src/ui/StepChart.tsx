import type { ReactNode } from 'react'

const colours = {
  accent: 'text-accent',
  good: 'text-good',
  warn: 'text-warn',
  neutral: 'text-line-strong',
}

export interface Series<Point> {
  label: string
  tone: keyof typeof colours
  value: (point: Point) => number
  /** A dashed line without a fill, for a limit. */
  dashed?: boolean
}

interface StepChartProps<Point> {
  /** What the chart shows, in a sentence, for those who cannot see it. */
  label: string
  /** In rising order of `x`. Each value holds until the next point. */
  points: readonly Point[]
  x: (point: Point) => number
  /** Where the axis ends, if later than the last point. */
  end?: number
  series: readonly Series<Point>[]
  /** Written under the two ends of the axis. */
  axis: readonly [start: string, end: string]
  /** Laid over the plot, which is their containing block. */
  children?: ReactNode
}

const SIZE = 1000

/** The least round number that holds `highest` and can be halved. */
function axisTop(highest: number): number {
  const unit = 10 ** Math.floor(Math.log10(Math.max(1, highest)))
  const tops = [1, 2, 3, 4, 6, 8, 10].map((factor) => factor * unit)
  return tops.find((top) => top >= highest && top % 2 === 0) ?? highest
}

export function SeriesKey({ tone, dashed }: Pick<Series<never>, 'tone' | 'dashed'>): ReactNode {
  const shape = dashed ? 'w-3 border-current border-t-2 border-dotted' : 'size-2 bg-current'
  return <span className={`inline-block shrink-0 rounded-full ${shape} ${colours[tone]}`} />
}

/** Counts that change in steps. It is 11.5 rem tall wherever its axis fits on a line. */
export function StepChart<Point>(props: StepChartProps<Point>): ReactNode {
  const { label, points, x, series, axis, children } = props
  const xs = points.map(x)
  const start = xs[0] ?? 0
  const span = Math.max(props.end ?? start, xs.at(-1) ?? start) - start
  const highest = (line: Series<Point>): number =>
    points.reduce((most, point) => Math.max(most, line.value(point)), 0)
  const top = axisTop(Math.max(0, ...series.map(highest)))

  /** Starts where the line first rises, or the lines would hide each other along the floor. */
  function path({ value, dashed }: Series<Point>): string {
    const rise = points.findIndex((point) => value(point) > 0)
    const steps = points.slice(rise).map((point, index) => {
      const across = (span && ((x(point) - start) / span) * SIZE).toFixed(1)
      const down = (SIZE - (value(point) / top) * SIZE).toFixed(1)
      return `${index > 0 ? `H${across}` : `M${across} ${dashed ? down : SIZE}`}V${down}`
    })
    return `${steps.join('')}H${SIZE}`
  }

  return (
    <div className="grid select-none grid-cols-[auto_minmax(0,1fr)] gap-x-2 text-muted text-xs tabular-nums">
      <div aria-hidden className="-my-2 flex flex-col justify-between whitespace-nowrap text-right">
        {[top, top / 2, 0].map((tick) => (
          <span key={tick}>{tick.toLocaleString('en-US')}</span>
        ))}
      </div>
      <div className="relative h-40">
        <svg
          role="img"
          aria-label={label}
          viewBox={`0 0 ${SIZE} ${SIZE}`}
          preserveAspectRatio="none"
          fill="none"
          className="absolute inset-0 size-full overflow-visible **:[vector-effect:non-scaling-stroke]"
        >
          <path
            d={`M0 0H${SIZE}M0 ${SIZE / 2}H${SIZE}M0 ${SIZE}H${SIZE}`}
            className="stroke-line"
          />
          {series
            .filter((line) => highest(line) > 0)
            .map((line) => (
              <g key={line.label} className={colours[line.tone]}>
                {!line.dashed && (
                  <path d={`${path(line)}V${SIZE}z`} fill="currentColor" opacity={0.1} />
                )}
                <path
                  d={path(line)}
                  stroke="currentColor"
                  strokeWidth={line.dashed ? 1 : 2}
                  strokeDasharray={line.dashed ? '3 4' : undefined}
                  strokeLinejoin="round"
                />
              </g>
            ))}
        </svg>
        {children}
      </div>
      <div className="col-start-2 flex min-h-6 items-end justify-between gap-4">
        <span>{axis[0]}</span>
        <span className="max-w-1/2 shrink-0 text-right">{axis[1]}</span>
      </div>
    </div>
  )
}
