import { createFileRoute } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { DoorPage } from '@/features/door/DoorPage.tsx'

export const Route = createFileRoute('/events/$id/door')({ component: DoorRoute })

function DoorRoute(): ReactNode {
  return <DoorPage id={Route.useParams().id} />
}
