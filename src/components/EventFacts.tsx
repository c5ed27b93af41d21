import { Link2, MapPin } from 'lucide-react'
import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { describeSpan, isOnViewersClock } from '@/domain/event-times.ts'
import { dateFormatter } from '@/domain/time-format.ts'
import { currentZone, zoneOf } from '@/domain/time-zone.ts'
import { linkLabel, linkTarget } from '@/domain/web-link.ts'
import { LinkedText, OutsideLink } from './OutsideLink.tsx'

export function Fact({ tile, children }: { tile: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="flex gap-3.5">
      <span
        aria-hidden
        className="grid h-11 w-11 shrink-0 place-items-center overflow-hidden rounded-xl border border-line bg-surface text-muted [&>svg]:size-5"
      >
        {tile}
      </span>
      <div className="min-w-0 self-center overflow-hidden">{children}</div>
    </div>
  )
}

function DateTile({ time, timeZone }: { time: number; timeZone: string | undefined }): ReactNode {
  return (
    <span className="grid size-full grid-rows-[1rem_1fr] whitespace-nowrap text-center">
      <span className="bg-sunken font-semibold text-[0.625rem] uppercase leading-4">
        {dateFormatter({ month: 'short', timeZone }).format(time * 1000)}
      </span>
      <span className="font-semibold text-ink">
        {dateFormatter({ day: 'numeric', timeZone }).format(time * 1000)}
      </span>
    </span>
  )
}

/** A phone has room only for the short name, which the hours carry. */
function ZoneName({ zone }: { zone: string }): ReactNode {
  return <span className="max-sm:hidden"> ({zone.replaceAll('_', ' ')})</span>
}

function When({ event, onlyEventTime }: EventFactsProps): ReactNode {
  const zone = currentZone(event.timeZone)
  const there = describeSpan(event, zone)
  const here = describeSpan(event)
  const isSameClock = onlyEventTime || (zone !== undefined && isOnViewersClock(event, zone))
  return (
    <Fact tile={<DateTile time={event.start} timeZone={zone} />}>
      <p className="font-medium">{there.days}</p>
      <div className="text-[0.8125rem] text-muted leading-5 sm:text-sm">
        {zone && (
          <p>
            {there.hours}
            {!isSameClock && ' · event time'}
            <ZoneName zone={zone} />
          </p>
        )}
        {!isSameClock && (
          <p>
            {here.days !== there.days && `${here.days}, `}
            {here.hours} · your time
            <ZoneName zone={zoneOf({ timeZone: '' })} />
          </p>
        )}
        {!zone && event.timeZone && (
          <p>
            The event’s time zone, “<bdi>{event.timeZone}</bdi>”, is not a known one.
          </p>
        )}
      </div>
    </Fact>
  )
}

interface EventFactsProps {
  event: TurnoutEvent
  privatePlace?: ReactNode
  /** For a page that is made before its reader is known. */
  onlyEventTime?: boolean
}

/** When and where, and the host's link. */
export function EventFacts({ event, privatePlace, onlyEventTime }: EventFactsProps): ReactNode {
  const url = linkTarget(event.link)
  return (
    <div className="grid grid-cols-1 gap-3">
      <When event={event} onlyEventTime={onlyEventTime} />
      {event.location.trim() && (
        <Fact tile={<MapPin />}>
          <p className="font-medium">
            <bdi>
              <LinkedText text={event.location} />
            </bdi>
          </p>
        </Fact>
      )}
      {privatePlace}
      {event.link.trim() && (
        <Fact tile={<Link2 />}>
          <p className="line-clamp-2 text-muted">
            <OutsideLink href={event.link}>
              <bdi translate={url && 'no'}>{url ? linkLabel(url) : event.link}</bdi>
            </OutsideLink>
          </p>
        </Fact>
      )}
    </div>
  )
}
