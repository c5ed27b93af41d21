import type { ReactNode } from 'react'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

export function RosterProblem(props: { retry: () => void; children?: string }): ReactNode {
  return (
    <Notice
      tone="warn"
      title="The guest list cannot be read right now"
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
