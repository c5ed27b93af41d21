import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'

interface EmptyStateProps {
  icon: LucideIcon
  title: string
  /** `h1` when this is all the page shows. */
  as?: 'h1' | 'h2' | 'p'
  action?: ReactNode
  children?: ReactNode
}

export function EmptyState({
  icon: Icon,
  title,
  as: Title = 'p',
  action,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-14 text-center">
      <span className="mb-4 grid size-12 place-items-center rounded-2xl bg-sunken text-muted">
        <Icon className="size-6" />
      </span>
      <Title className="font-semibold text-lg tracking-tight">{title}</Title>
      {children && <div className="mt-1.5 text-[0.9375rem] text-muted">{children}</div>}
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  )
}
