import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { EditPage } from '@/features/editor/EditPage.tsx'

export const Route = createFileRoute('/events/$id/edit')({ component: EditRoute })

function EditRoute(): ReactNode {
  return <EditPage id={Route.useParams().id} />
}
