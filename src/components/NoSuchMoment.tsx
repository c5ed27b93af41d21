import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSetBlockParam } from '@/data/history/travel.ts'
import { Button } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { usePageTitle } from './use-page-title.ts'

interface NoSuchMomentProps {
  title: string
  /** The nearest moment that can be shown. An undefined block is the present. */
  instead?: { label: string; block: number | undefined }
  children: ReactNode
}

/** Stands in for a page that cannot be shown at the block asked for. */
export function NoSuchMoment({ title, instead, children }: NoSuchMomentProps): ReactNode {
  const travel = useSetBlockParam('block')
  usePageTitle(title)
  return (
    <EmptyState
      icon={History}
      as="h1"
      title={title}
      action={instead && <Button onClick={() => travel(instead.block)}>{instead.label}</Button>}
    >
      {children}
    </EmptyState>
  )
}
