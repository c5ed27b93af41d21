import { type ErrorComponentProps, Link } from '@tanstack/react-router'
import { CircleAlert, Compass } from 'lucide-react'
import type { ReactNode } from 'react'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'

export function NotFound(): ReactNode {
  return (
    <EmptyState
      icon={Compass}
      as="h1"
      title="There is no such page"
      action={
        <Link to="/" className={buttonClass({ variant: 'primary' })}>
          Browse events
        </Link>
      }
    >
      Check that the link was copied whole.
    </EmptyState>
  )
}

export function Crash({ error }: ErrorComponentProps): ReactNode {
  return (
    <EmptyState
      icon={CircleAlert}
      as="h1"
      title="This page could not be shown"
      action={
        <Button variant="primary" onClick={() => location.reload()}>
          Reload
        </Button>
      }
    >
      {error instanceof Error ? error.message : String(error)}
    </EmptyState>
  )
}
