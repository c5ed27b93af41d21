import { guestRowId, type Hex } from '@/domain/hex.ts'
import { NO_STANDING, type Standing } from '@/domain/standing.ts'
import { StandingDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { toStanding } from '../guests/guest-rows.ts'
import { useChainRead } from '../use-read.ts'

/**
 * Where an account stands with an event. Undefined while loading. The present comes from the
 * contract, so that what a guest is told about their own money never depends on an indexer.
 */
export function useStanding(eventId: Hex, account: Hex | undefined): Standing | undefined {
  const isPast = useBlockToRead({}) !== undefined
  const chain = useChainRead(
    ['standing', eventId, account],
    async () => (await import('@/chain/read-event.ts')).readStanding(eventId, account as Hex),
    { skip: isPast || !account },
  )
  const { data } = useSubgraphQuery(
    StandingDocument,
    { id: account ? guestRowId(eventId, account) : '' },
    { skip: !account || !(isPast || chain.isError) },
  )
  if (!account) return NO_STANDING
  const row = data?.rsvp ?? data?.waitlistEntry
  if (data) return row ? toStanding(row) : NO_STANDING
  return isPast ? undefined : chain.data
}
