import { useEffect, useMemo } from 'react'
import type { Hex } from '@/domain/hex.ts'
import type { Ledger } from '@/domain/ledger.ts'
import {
  AccountCreditsDocument,
  AccountQueuesDocument,
  AccountSeatsDocument,
} from '@/generated/graphql.ts'
import type { GraphProblem } from '@/graph/problem.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { saveCopy } from '../device-copy.ts'
import { toListedEvent } from '../event/to-event.ts'
import { asShown } from '../event/withhold.ts'
import { toStanding } from '../guests/guest-rows.ts'
import { firstUnindexedBlock, useSource } from '../source.ts'
import { useChainRead } from '../use-read.ts'

export interface LedgerResult {
  ledger: Ledger | undefined
  problem: GraphProblem | undefined
  /** Neither the index nor the logs could list the account's events, so some may be missing. */
  partial?: boolean
}

const EVERY_ROW = { pageSize: Number.POSITIVE_INFINITY }

function useIndexedLedger(account: Hex): LedgerResult {
  const own = { where: { attendee: account }, orderBy: 'id' } as const
  const seats = usePagedList({ query: AccountSeatsDocument, ...own }, EVERY_ROW)
  const queues = usePagedList({ query: AccountQueuesDocument, ...own }, EVERY_ROW)
  const credits = usePagedList(
    { query: AccountCreditsDocument, where: { account }, orderBy: 'id' },
    EVERY_ROW,
  )
  const ledger = useMemo(() => {
    if (!seats.rows || !queues.rows || !credits.rows) return undefined
    const places = [...queues.rows, ...seats.rows].map((row) => ({
      event: toListedEvent(row.event),
      standing: toStanding(row),
    }))
    return {
      // The lists arrive one by one, so a guest who has just got a seat can be in both.
      places: [...new Map(places.map((place) => [place.event.id, place])).values()],
      credits: credits.rows.map(({ token, amount }) => ({ token, amount: BigInt(amount) })),
    }
  }, [seats.rows, queues.rows, credits.rows])
  return { ledger, problem: seats.problem ?? queues.problem ?? credits.problem }
}

/** An account's places and credits, from the contract whenever the subgraph cannot be relied on. */
export function useLedger(account: Hex): LedgerResult {
  const indexed = useIndexedLedger(account)
  const isPresent = useBlockToRead({}) === undefined
  const source = useSource({ account, failed: !!indexed.problem })
  const askChain = source === 'chain' || (source === 'index-then-chain' && !!indexed.ledger)
  const { ledger } = indexed
  const chain = useChainRead(
    ['ledger', account],
    async () =>
      (await import('./read-ledger.ts')).readLedger(
        account,
        ledger && { ...ledger, searchFrom: firstUnindexedBlock() },
      ),
    { skip: !askChain },
  )
  useEffect(() => {
    if (!ledger || !isPresent || askChain) return
    void saveCopy('ledger', account, { ...ledger, searchFrom: firstUnindexedBlock() })
  }, [account, ledger, isPresent, askChain])

  const known = chain.data ?? ledger
  const shown = useMemo(
    () =>
      known && {
        ...known,
        places: known.places.map((one) => ({ ...one, event: asShown(one.event) })),
      },
    [known],
  )
  const isAsking = !!chain.data || (askChain && !chain.isError)
  return {
    ledger: shown,
    problem: isAsking ? undefined : indexed.problem,
    partial: chain.data?.partial,
  }
}
