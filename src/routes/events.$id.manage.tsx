import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { ManagePage } from '@/features/manage/ManagePage.tsx'

export const Route = createFileRoute('/events/$id/manage')({ component: ManageRoute })

function ManageRoute(): ReactNode {
  return <ManagePage id={Route.useParams().id} />
}
