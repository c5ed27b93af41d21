import type { ReactNode } from 'react'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

interface RosterProblemProps {
  retry: () => void
  /** How many guests could not be named, if that is known. */
  missing?: number
  children?: string
}

export function RosterProblem(props: RosterProblemProps): ReactNode {
  return (
    <Notice
      tone="warn"
      title={
        props.missing
          ? `${plural(props.missing, 'guest')} cannot be listed right now`
          : 'The guest list cannot be read right now'
      }
      action={
        <Button size="sm" className="bg-surface" onClick={() => props.retry()}>
          Try again
        </Button>
      }
    >
      {props.children}
    </Notice>
  )
}
