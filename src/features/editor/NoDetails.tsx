import { CloudOff, EyeOff } from 'lucide-react'
import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { EmptyState } from '@/ui/EmptyState.tsx'

/** In place of a form that would start out empty, and so erase the event's text. */
export function NoDetails({ event }: { event: TurnoutEvent }): ReactNode {
  if (event.isUnlisted) {
    return (
      <EmptyState icon={EyeOff} as="h1" title="This site leaves out an unlisted event’s details">
        Ask its organiser to list you, or use another site on the same contract.
      </EmptyState>
    )
  }
  return (
    <EmptyState icon={CloudOff} as="h1" title="The event’s details cannot be read right now">
      The form will appear by itself when the event index is back.
    </EmptyState>
  )
}
