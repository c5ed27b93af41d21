import { useMemo } from 'react'
import { useTransactions } from '@/chain/transactions/store.ts'
import { matching } from '@/chain/transactions/transact.ts'
import { useChainRead } from '@/chain/use-chain-read.ts'
import type { Hex } from '@/domain/hex.ts'
import type { Place } from '@/domain/show-up-rate.ts'
import type { Standing } from '@/domain/standing.ts'
import { toListedEvent } from '@/features/browse/to-listed-event.ts'
import {
  AccountCreditsDocument,
  AccountQueuesDocument,
  type AccountQueuesQuery,
  AccountSeatsDocument,
} from '@/generated/graphql.ts'
import type { GraphProblem } from '@/graph/problem.ts'
import { useSync } from '@/graph/sync-state.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import type { Ledger } from './ledger.ts'

export interface LedgerResult {
  ledger: Ledger | undefined
  problem: GraphProblem | undefined
  /** Neither the index nor the logs could list the account's events, so some may be missing. */
  partial?: boolean
}

const EVERY_ROW = { pageSize: Number.POSITIVE_INFINITY }

function toPlace(row: AccountQueuesQuery['rows'][number], status: Standing['status']): Place {
  const standing = { status, revision: Number(row.revision), paid: row.paid }
  return { event: toListedEvent(row.event), standing }
}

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
    const places = [
      ...queues.rows.map((row) => toPlace(row, 'waiting')),
      ...seats.rows.map((row) => toPlace(row, row.checkedIn ? 'checked-in' : 'seated')),
    ]
    return {
      // The lists arrive one by one, so a guest who has just got a seat can be in both.
      places: [...new Map(places.map((place) => [place.event.id, place])).values()],
      credits: credits.rows.map(({ token, amount }) => ({ token, amount: BigInt(amount) })),
    }
  }, [seats.rows, queues.rows, credits.rows])
  return { ledger, problem: seats.problem ?? queues.problem ?? credits.problem }
}

async function askContract(
  account: Hex,
  known: Ledger | undefined,
  search: boolean,
): Promise<Ledger & { partial: boolean }> {
  const { readLedger, searchLogs } = await import('./read-ledger.ts')
  const found = search ? await searchLogs(account).catch(() => undefined) : undefined
  const ownIds = matching(useTransactions.getState(), account, {}).flatMap(
    ({ eventId }) => eventId ?? [],
  )
  const leads = { ids: [...ownIds, ...(found?.ids ?? [])], tokens: found?.tokens ?? [] }
  return { ...(await readLedger(account, known, leads)), partial: !known && !found }
}

/** An account's places and credits, from the contract whenever the subgraph cannot be relied on. */
export function useLedger(account: Hex): LedgerResult {
  const indexed = useIndexedLedger(account)
  const isPresent = useBlockToRead({}) === undefined
  const unhealthy = useSync(({ health }) => health !== 'ok' && health !== 'connecting')
  const unindexed = useTransactions((records) =>
    matching(records, account, {}).some(({ state }) => state === 'sent' || state === 'mined'),
  )
  const search = unhealthy || !!indexed.problem
  const askChain = isPresent && (search || (unindexed && !!indexed.ledger))
  const chain = useChainRead(
    ['ledger', account, `${askChain} ${search}`],
    () => askContract(account, indexed.ledger, search),
    { skip: !askChain },
  )
  if (chain.data) return { ledger: chain.data, problem: undefined, partial: chain.data.partial }
  return {
    ledger: indexed.ledger,
    problem: askChain && !chain.isError ? undefined : indexed.problem,
  }
}
