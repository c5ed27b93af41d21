import type { ReactNode } from 'react'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { layout } from './layout.ts'

export function EventSkeleton(): ReactNode {
  return (
    <div role="status" aria-label="Loading the event" className={layout.page}>
      <Skeleton className={layout.cover} />
      <div className={layout.main}>
        <Skeleton className="h-10 w-96" />
        {['when', 'where'].map((fact) => (
          <div key={fact} className="flex items-center gap-3.5">
            <Skeleton className="size-11 shrink-0" />
            <Skeleton className="h-5 w-56" />
          </div>
        ))}
        <Skeleton className="h-80 rounded-2xl" />
      </div>
    </div>
  )
}
