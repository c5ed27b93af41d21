import type { ErrorComponentProps } from '@tanstack/react-router'
import { CircleAlert, Compass } from 'lucide-react'
import type { ReactNode } from 'react'
import { NoSuchPage } from '@/components/NoSuchPage.tsx'
import { Button } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'

export function NotFound(): ReactNode {
  return (
    <NoSuchPage icon={Compass} what="page">
      Check that the link was copied whole.
    </NoSuchPage>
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
