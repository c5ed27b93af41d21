import type { ReactNode } from 'react'
import { AccountName } from '@/components/AccountName.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { accountIn } from '@/data/guests/guest-rows.ts'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf } from '@/domain/event.ts'
import { readName } from '@/domain/person-name.ts'
import { plural } from '@/domain/plural.ts'
import { toPerson } from '@/domain/profile.ts'
import { Avatar } from '@/ui/Avatar.tsx'
import { layout } from './layout.ts'

const FACES = 4

/** Who hosts and who is going, at a glance. */
export function People({ found: { event, indexed, isStandIn } }: { found: FoundEvent }): ReactNode {
  const { now } = useMoment()
  const guests = indexed?.newestGuests ?? []
  const name = guests.map(({ publicName }) => readName(publicName)).find(Boolean)
  const others = Math.max(0, event.seats - 1)
  const isOver = now >= event.end || isClosed(phaseOf(event, now))
  const coHosts = indexed?.coHosts.length ?? 0
  return (
    <div className={layout.people}>
      <p className="flex min-w-0 items-center gap-x-1.5 font-medium max-[19rem]:flex-wrap">
        <AccountName {...toPerson(indexed?.host ?? { id: event.host })} />
        <span className="shrink-0 font-normal text-muted">
          {coHosts > 0 ? ` with ${plural(coHosts, 'co-host')}` : isOver ? ' hosted' : ' is hosting'}
        </span>
      </p>
      {event.seats > 0 && !isStandIn && (
        <p className="flex min-w-0 items-center gap-2 text-muted">
          <span className="-space-x-1.5 flex shrink-0 *:ring-2 *:ring-page empty:hidden">
            {guests.slice(0, FACES).map(({ id }) => (
              <Avatar key={id} address={accountIn(id)} />
            ))}
          </span>
          <span className="flex min-w-0 gap-1 whitespace-nowrap">
            {name && (
              <bdi translate="no" className="truncate">
                {name}
              </bdi>
            )}{' '}
            <span className="shrink-0">
              {name
                ? others > 0 && `and ${plural(others, 'other')}`
                : plural(event.seats, 'person', 'people')}{' '}
              {isOver ? 'signed up' : event.seats === 1 ? 'is going' : 'are going'}
            </span>
          </span>
        </p>
      )}
    </div>
  )
}
