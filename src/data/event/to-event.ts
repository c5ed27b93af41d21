import type { TurnoutEvent } from '@/domain/event.ts'
import type { EventFieldsFragment, ListedEventFragment } from '@/generated/graphql.ts'

export function toEvent(row: EventFieldsFragment): TurnoutEvent {
  return {
    id: row.id,
    name: row.name ?? '',
    description: row.description ?? '',
    link: row.link ?? '',
    imageURL: row.imageURL ?? '',
    location: row.location ?? '',
    timeZone: row.timeZone ?? '',
    host: row.eventOwner,
    token: row.token,
    deposit: BigInt(row.deposit),
    beneficiary: row.beneficiary ?? undefined,
    start: Number(row.eventTimestamp),
    end: Number(row.endTimestamp),
    cutoff: Number(row.cutoffTimestamp),
    capacity: Number(row.maxCapacity),
    seats: Number(row.totalRSVPs),
    checkedIn: Number(row.totalConfirmedAttendees),
    waiting: Number(row.totalWaiting),
    atRisk: Number(row.totalAtRisk),
    revision: Number(row.revision),
    status: row.status,
    ...(row.access !== 'OPEN' && { access: row.access }),
  }
}

/** Lists leave out the long texts, which no card shows. */
export function toListedEvent(row: ListedEventFragment): TurnoutEvent {
  return toEvent({ ...row, description: null, link: null })
}
