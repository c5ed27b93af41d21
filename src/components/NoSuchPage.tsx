import { Link } from '@tanstack/react-router'
import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'

interface NoSuchPageProps {
  icon: LucideIcon
  /** What the link was meant to show: `event`. */
  what: string
  children: ReactNode
}

/** All that a link to nothing shows. */
export function NoSuchPage({ icon, what, children }: NoSuchPageProps): ReactNode {
  return (
    <EmptyState
      icon={icon}
      as="h1"
      title={`There is no such ${what}`}
      action={
        <Link to="/" className={buttonClass({ variant: 'primary' })}>
          Browse events
        </Link>
      }
    >
      {children}
    </EmptyState>
  )
}
