import { useCallback, useEffect, useRef, useState } from 'react'
import { type Listing, type ListSpec, type PagedVariables, type Row, readList } from './paging.ts'
import { type GraphProblem, toProblem } from './problem.ts'
import { useSync } from './sync-state.ts'
import { type ReadOptions, useBlockToRead } from './viewed-block.ts'

export interface PagedList<R extends Row> {
  /** Undefined until the first answer. After that, the last answer stays until the next arrives. */
  rows: R[] | undefined
  hasMore: boolean
  /** Whether `rows` is not yet what was asked for. A refresh of the present does not count. */
  loading: boolean
  problem: GraphProblem | undefined
  loadMore: () => void
}

export interface PagedListOptions extends ReadOptions {
  /** `Infinity` reads the whole list. */
  pageSize?: number
}

interface Outcome<R extends Row> {
  /** Which list, at which block, and how much of it. */
  request: string
  /** Which list at which block, in which state of the chain. */
  source: string
  isPast: boolean
  listing?: Listing<R>
  problem?: GraphProblem
}

/**
 * A list that grows page by page, pinned to one block. When the present changes, everything loaded
 * so far is read again at the new block and swapped in whole.
 */
export function usePagedList<R extends Row, Variables extends PagedVariables>(
  spec: ListSpec<R, Variables>,
  { pageSize = 50, ...options }: PagedListOptions = {},
): PagedList<R> {
  const block = useBlockToRead(options)
  const list = JSON.stringify([spec.where, spec.orderBy, spec.orderDirection])
  const [wanted, setWanted] = useState({ list, count: 0 })
  const count = Math.max(pageSize, wanted.list === list ? wanted.count : 0)
  const isPast = block !== undefined
  const [outcome, setOutcome] = useState<Outcome<R>>()
  const [present, setPresent] = useState<Outcome<R>>()
  const epoch = useSync(({ version, reorgs, indexed, health }) =>
    block === undefined ? version : `${reorgs} ${health} ${(indexed?.number ?? block) >= block}`,
  )
  const request = `${list} ${block} ${count}`
  const source = `${list} ${block} ${epoch}`

  // One read at a time, then the newest wish: a busy chain must not keep a long read from finishing.
  const job = useRef<{ request: string; controller: AbortController; done: Promise<void> }>(null)
  const newest = useRef<Outcome<R>>(null)

  useEffect(() => {
    if (options.skip) return
    const previous = job.current
    const isRefresh = previous?.request === request && !previous.controller.signal.aborted
    if (!isRefresh) previous?.controller.abort()
    const controller = isRefresh ? previous.controller : new AbortController()
    const { signal } = controller
    let superseded = false

    const read = async (): Promise<void> => {
      if (isRefresh) await previous.done
      if (superseded && isRefresh) return
      const last = newest.current
      const from = last?.source === source ? last.listing : undefined
      const next = await readList(spec, { count, block, from, signal }).then(
        (listing): Outcome<R> => ({ request, source, isPast, listing }),
        (error): Outcome<R> => ({
          request,
          source: '',
          isPast,
          problem: toProblem(error),
          listing: last?.request.startsWith(`${list} ${block} `) ? last.listing : undefined,
        }),
      )
      if (signal.aborted) return
      newest.current = next
      setOutcome(next)
      if (!isPast) setPresent(next)
    }
    job.current = { request, controller, done: read() }
    return () => {
      superseded = true
    }
  }, [request, source, options.skip])
  useEffect(() => () => job.current?.controller.abort(), [])

  const loaded = outcome?.listing?.rows.length ?? 0
  const loadMore = useCallback(() => {
    // One higher than a count that failed, so that asking again is a new request.
    setWanted({ list, count: Math.max(loaded + pageSize, outcome?.problem ? count + 1 : 0) })
  }, [list, loaded, pageSize, count, outcome?.problem])

  // Rows of the past never stand in for the present.
  const shown = (outcome?.isPast && !isPast ? present : outcome)?.listing
  return {
    rows: options.skip ? undefined : shown?.rows,
    hasMore: shown?.hasMore ?? false,
    loading: !options.skip && outcome?.request !== request,
    problem: outcome?.request === request ? outcome.problem : undefined,
    loadMore,
  }
}
