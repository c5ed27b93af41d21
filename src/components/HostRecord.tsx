import type { ReactNode } from 'react'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { plural } from '@/domain/plural.ts'

/** What a guest has to go by in trusting the host to check people in. */
export function HostRecord({ indexed }: Pick<FoundEvent, 'indexed'>): ReactNode {
  if (!indexed) return 'This host’s record cannot be shown right now.'
  const { totalSettledEvents, settledRSVPs, settledAttendees } = indexed.host
  const [settled, seats] = [Number(totalSettledEvents), Number(settledRSVPs)]
  if (settled === 0) return 'No events settled yet, so there is no record to go by.'
  if (seats === 0) return `${plural(settled, 'event')} settled, with no guests.`
  const percent = Math.round((100 * Number(settledAttendees)) / seats)
  return `${plural(settled, 'event')} settled, with ${percent}% of ${plural(seats, 'guest')} checked in.`
}
