import { createFileRoute, lazyRouteComponent } from '@tanstack/react-router'
import { textParam } from '@/domain/search-params.ts'

export const Route = createFileRoute('/events/$id/')({
  // Split by hand, so that the build can name the chunk that `main.ts` fetches early.
  codeSplitGroupings: [],
  validateSearch: (search: Record<string, unknown>): { compare?: string } => ({
    compare: textParam(search.compare),
  }),
  component: lazyRouteComponent(() => import('./-EventRoute.tsx')),
})
