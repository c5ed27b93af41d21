import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { textParam } from '@/domain/search-params.ts'
import { CreatePage } from '@/features/editor/CreatePage.tsx'

export const Route = createFileRoute('/new')({
  validateSearch: (search: Record<string, unknown>): { from?: string } => ({
    from: textParam(search.from),
  }),
  component: NewRoute,
})

function NewRoute(): ReactNode {
  return <CreatePage from={Route.useSearch().from} />
}
