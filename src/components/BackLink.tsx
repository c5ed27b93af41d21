import { Link } from '@tanstack/react-router'
import { ChevronLeft } from 'lucide-react'
import type { ReactNode } from 'react'
import type { Hex } from '@/domain/hex.ts'

interface BackLinkProps {
  to: '/events/$id' | '/events/$id/manage'
  id: Hex
  children: string
}

export function BackLink({ to, id, children }: BackLinkProps): ReactNode {
  return (
    <Link
      to={to}
      params={{ id }}
      activeOptions={{ exact: true }}
      className="-ml-1 flex h-9 w-fit items-center gap-0.5 rounded-lg pr-2 font-medium text-muted text-sm hover:text-ink"
    >
      <ChevronLeft className="size-4" />
      {children}
    </Link>
  )
}
