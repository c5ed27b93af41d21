import { createRootRoute, retainSearchParams } from '@tanstack/react-router'
import { Shell } from '@/app/Shell.tsx'
import { textParam } from '@/domain/search-params.ts'

const retainBlock = retainSearchParams<{ block?: string }>(['block'])

/** Links stay in the past until one sets `block: undefined`. Another endpoint's blocks are its own. */
const stayInThePast: typeof retainBlock = (context) =>
  'endpoint' in context.search && context.search.endpoint
    ? context.next(context.search)
    : retainBlock(context)

export const Route = createRootRoute({
  validateSearch: (search: Record<string, unknown>): { block?: string } =>
    'block' in search ? { block: textParam(search.block) } : {},
  search: { middlewares: [stayInThePast] },
  component: Shell,
})
