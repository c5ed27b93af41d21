import { CloudOff } from 'lucide-react'
import type { ReactNode } from 'react'
import { EmptyState } from '@/ui/EmptyState.tsx'

/** In place of a form that would start out empty, and so erase the event's text. */
export function NoDetails(): ReactNode {
  return (
    <EmptyState icon={CloudOff} as="h1" title="The event’s details cannot be read right now">
      The form will appear by itself when the event index is back.
    </EmptyState>
  )
}
