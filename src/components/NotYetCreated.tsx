import type { ReactNode } from 'react'
import { toEvent } from '@/data/event/to-event.ts'
import { asShown } from '@/data/event/withhold.ts'
import { titleOf } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { formatBlockTime } from '@/domain/time-format.ts'
import { EventDocument } from '@/generated/graphql.ts'
import { useSubgraphQuery } from '@/graph/use-subgraph-query.ts'
import { NoSuchMoment } from './NoSuchMoment.tsx'

export function NotYetCreated({ id }: { id: Hex }): ReactNode {
  const { data, loading } = useSubgraphQuery(EventDocument, { id }, { at: 'present' })
  if (loading) return null
  if (!data?.event) {
    return (
      <NoSuchMoment title="This event did not exist at this block">
        {data && 'The index has no such event in the present either.'}
      </NoSuchMoment>
    )
  }
  const block = Number(data.event.createdAtBlock)
  return (
    <NoSuchMoment
      title="This event did not exist yet"
      instead={{ label: 'Go to when it was created', block }}
    >
      <bdi>{titleOf(asShown(toEvent(data.event)))}</bdi> was created on{' '}
      {formatBlockTime(Number(data.event.createdAtTimestamp))}, in block {block}.
    </NoSuchMoment>
  )
}
