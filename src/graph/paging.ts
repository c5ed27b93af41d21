import type { OperationVariables, TypedDocumentNode } from '@apollo/client'
import { historyClient, liveClient } from './clients.ts'
import { GraphProblem, toProblem } from './problem.ts'

/** The most rows Graph Node gives at once. */
const MAX_PAGE = 1000
const MAX_RESTARTS = 3

export interface Row {
  id: string
}

/**
 * A paged operation takes `$first`, `$where`, `$orderBy`, `$orderDirection` and `$block`, aliases its
 * list as `rows`, selects `id` and the sort key, and spreads `...Pin`.
 */
export interface PagedData<R extends Row> {
  rows: R[]
  _meta: { block: { number: number; hash: string | null } } | null
}

export interface PagedVariables extends OperationVariables {
  where?: object | null
  orderBy?: string | null
}

export interface ListSpec<R extends Row, Variables extends PagedVariables> {
  query: TypedDocumentNode<PagedData<R>, Variables>
  where: NonNullable<Variables['where']>
  /** Must never be null in any row. */
  orderBy: NonNullable<Variables['orderBy']> & keyof R & string
  orderDirection?: 'asc' | 'desc'
}

type Pin = { hash: string } | { number: number }

/** The start of a list, all of it read at one block. */
export interface Listing<R extends Row> {
  rows: R[]
  hasMore: boolean
  block: number
  pin: Pin
}

/** Rows after `last` in the order (sort key, id), which Graph Node sorts in one direction. */
function after<R extends Row>(last: R, orderBy: string & keyof R, descending: boolean): object[] {
  const beyond = descending ? 'lt' : 'gt'
  if (orderBy === 'id') return [{ [`id_${beyond}`]: last.id }]
  const key = last[orderBy]
  return [
    // Implied by the `or`, but lets the database seek instead of scan.
    { [`${orderBy}_${beyond}e`]: key },
    { or: [{ [`${orderBy}_${beyond}`]: key }, { [`id_${beyond}`]: last.id }] },
  ]
}

async function readNextPage<R extends Row, Variables extends PagedVariables>(
  spec: ListSpec<R, Variables>,
  count: number,
  block: number | undefined,
  sofar: Listing<R> | undefined,
): Promise<Listing<R>> {
  const { orderBy, orderDirection = 'asc' } = spec
  const rows = sofar?.rows ?? []
  const last = rows.at(-1)
  // One row more than wanted tells whether the list goes on.
  const first = Math.min(count - rows.length + 1, MAX_PAGE)
  const where = last
    ? { and: [spec.where, ...after(last, orderBy, orderDirection === 'desc')].filter(isFilter) }
    : spec.where
  const pin = block === undefined ? sofar?.pin : { number: block }
  const { data } = await (block === undefined ? liveClient : historyClient).query({
    query: spec.query as TypedDocumentNode<PagedData<R>, OperationVariables>,
    variables: { first, where, orderBy, orderDirection, block: pin },
    // Pinned pages are older than the live cache, and long ones would swell the history's.
    fetchPolicy: block === undefined || first === MAX_PAGE ? 'no-cache' : 'cache-first',
  })
  if (!data?._meta) throw new GraphProblem('refused', 'The endpoint gave no _meta.')
  const { number, hash } = data._meta.block
  return {
    rows: [...rows, ...data.rows].slice(0, count),
    hasMore: data.rows.length === first,
    block: number,
    pin: pin ?? (hash ? { hash } : { number }),
  }
}

function isFilter(filter: object): boolean {
  return Object.keys(filter).length > 0
}

export interface ReadListOptions<R extends Row> {
  /** How many rows to have in the end. All of them by default. */
  count?: number
  /** A past block. By default the list is pinned to the head when its first page is read. */
  block?: number
  /** Rows already read, to continue from. */
  from?: Listing<R>
  onProgress?: (rowsRead: number) => void
  signal?: AbortSignal
}

/** Reads by cursor, so with no gap or duplicate. Starts over if its block is reorged or pruned. */
export async function readList<R extends Row, Variables extends PagedVariables>(
  spec: ListSpec<R, Variables>,
  { count = Number.POSITIVE_INFINITY, block, from, onProgress, signal }: ReadListOptions<R> = {},
): Promise<Listing<R>> {
  let listing = from
  let restarts = 0
  while (!listing || (listing.hasMore && listing.rows.length < count)) {
    signal?.throwIfAborted()
    try {
      listing = await readNextPage(spec, count, block, listing)
      onProgress?.(listing.rows.length)
    } catch (error) {
      const pinLost = ['pruned', 'ahead', 'unknown-hash'].includes(toProblem(error).kind)
      if (!pinLost || !listing || block !== undefined || ++restarts > MAX_RESTARTS) throw error
      listing = undefined
    }
  }
  return listing
}
