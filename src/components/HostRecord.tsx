import type { ReactNode } from 'react'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { plural } from '@/domain/plural.ts'
import { formatRate } from '@/domain/show-up-rate.ts'

/** What a guest has to go by in trusting the host to check people in. */
export function HostRecord({ found: { indexed, isStandIn } }: { found: FoundEvent }): ReactNode {
  if (isStandIn) return 'Looking up this host’s record…'
  if (!indexed) return 'This host’s record cannot be shown right now.'
  const { host } = indexed
  const count = Number(host.totalSettledEvents)
  if (count === 0) return 'No events settled yet, so there is no record to go by.'
  const settled = `${plural(count, 'event')} settled`
  if (Number(host.settledRSVPs) === 0) return `${settled}, with no guests.`
  const expected = Number(host.settledCouldForfeit)
  if (expected === 0) return `${settled}, at which no guest could forfeit.`
  const rate = formatRate({ came: Number(host.settledCouldForfeitCheckedIn), expected })
  return `${settled}, with ${rate} of ${plural(expected, 'guest')} checked in.`
}
