import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { ListCheckIn } from '@/features/guest-file/ListCheckIn.tsx'
import { ManagePage } from '@/features/manage/ManagePage.tsx'

export const Route = createFileRoute('/events/$id/manage')({ component: ManageRoute })

function ManageRoute(): ReactNode {
  return <ManagePage id={Route.useParams().id} ListCheckIn={ListCheckIn} />
}
