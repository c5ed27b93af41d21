import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { choiceParam } from '@/domain/search-params.ts'
import { StrayScans } from '@/features/door/StrayScans.tsx'
import { ListCheckIn } from '@/features/guest-file/ListCheckIn.tsx'
import { ManagePage } from '@/features/manage/ManagePage.tsx'

export const Route = createFileRoute('/events/$id/manage')({
  validateSearch: (search: Record<string, unknown>): { open?: 'start-over' } => ({
    open: choiceParam(search.open, ['start-over']),
  }),
  component: ManageRoute,
})

function ManageRoute(): ReactNode {
  return <ManagePage id={Route.useParams().id} ListCheckIn={ListCheckIn} StrayScans={StrayScans} />
}
