import { Link, useNavigate, useSearch } from '@tanstack/react-router'
import type { ComponentProps, ReactNode } from 'react'
import type { ExploreParams } from './params.ts'

type Search = ExploreParams & { block?: string }

export const FIRST_PAGE: ExploreParams = { after: undefined, before: undefined, pin: undefined }

export function useExploreParams(): Search {
  return useSearch({ from: '/explore' })
}

/** Changes some parameters and keeps the rest. */
export function useChangeParams(): (change: Search) => void {
  const navigate = useNavigate({ from: '/explore' })
  return (change) =>
    void navigate({ search: (search) => ({ ...search, ...change }), resetScroll: false })
}

interface ExploreLinkProps extends Pick<ComponentProps<'a'>, 'className' | 'title' | 'aria-label'> {
  to: ExploreParams
  current?: boolean
  children: ReactNode
}

/** A link to another view of the same endpoint at the same block. */
export function ExploreLink({ to, current, ...props }: ExploreLinkProps): ReactNode {
  const { endpoint, block } = useExploreParams()
  return (
    <Link
      to="/explore"
      search={{ endpoint, block, ...to }}
      activeOptions={{ exact: true }}
      preload={false}
      aria-current={current ? 'page' : undefined}
      {...props}
    />
  )
}
