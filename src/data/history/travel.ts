import { useMatches, useNavigate, useSearch } from '@tanstack/react-router'
import { useCallback } from 'react'
import { create } from 'zustand'
import { parseBlockNumber } from '@/domain/block-param.ts'
import { site } from '@/domain/site.ts'
import { useSync } from '@/graph/sync-state.ts'

/** The blocks that can be travelled to. */
export interface BlockRange {
  first: number
  /** Undefined while it is not known. */
  last: number | undefined
  /** Whether they are blocks of the site's chain, whose RPC node knows their dates. */
  dated: boolean
}

/** Set by the explorer while it shows another endpoint than the site's. */
export const useForeignRange = create<BlockRange | undefined>(() => undefined)

type BlockParam = 'block' | 'compare'

/** The id of the innermost route. */
export function useRouteId(): string | undefined {
  return useMatches({ select: (matches) => matches.at(-1)?.routeId })
}

/** Whether `?block=` counts the blocks of another endpoint than the site's. */
export function useIsForeign(): boolean {
  const named = useSearch({ strict: false, select: (search) => !!search.endpoint })
  return useRouteId() === '/explore' && named
}

export function useBlockRange(): BlockRange {
  const foreign = useForeignRange()
  const last = useSync(({ indexed }) => indexed?.number)
  if (useIsForeign()) return foreign ?? { first: 0, last: undefined, dated: false }
  return { first: site().startBlock, last, dated: true }
}

/** The block that the URL asks for. On a pruned index the page may be showing another. */
export function useBlockParam(name: BlockParam): number | undefined {
  return useSearch({
    strict: false,
    select: (search: Partial<Record<BlockParam, string>>) => parseBlockNumber(search[name] ?? ''),
  })
}

export type SetBlockParam = (block: number | undefined, replace?: boolean) => Promise<void>

/** Changes one parameter, and leaves the page, its other parameters and its scroll position alone. */
export function useSetBlockParam(name: BlockParam): SetBlockParam {
  const navigate = useNavigate()
  return useCallback(
    (block, replace = false) =>
      navigate({
        to: '.',
        search: (search) => ({ ...search, [name]: block?.toString() }),
        replace,
        resetScroll: false,
      }),
    [navigate, name],
  )
}
