// The build renders this into index.html, where `@/` is not known.
import type { ReactNode } from 'react'
import { Cover } from '../../ui/Cover.tsx'
import { Skeleton } from '../../ui/Skeleton.tsx'
import { layout, titleClass } from './layout.ts'

export function EventSkeleton({ id, title }: { id?: string; title?: string }): ReactNode {
  return (
    <div role="status" aria-label="Loading the event" className={layout.page}>
      <Cover id={id} className={layout.cover} />
      <div className={layout.main}>
        <div className="grid grid-cols-1 gap-4">
          <p className={titleClass(title ?? '')}>
            <bdi>{title ?? <Skeleton className="h-[1lh] w-96" />}</bdi>
          </p>
          <div className={layout.people}>
            <Skeleton className="h-6 w-48" />
          </div>
          {['when', 'where'].map((fact) => (
            <div key={fact} className="flex items-center gap-3.5">
              <Skeleton className="size-11 shrink-0" />
              <Skeleton className="h-5 w-56" />
            </div>
          ))}
        </div>
        <Skeleton className="h-80 rounded-2xl" />
      </div>
    </div>
  )
}
