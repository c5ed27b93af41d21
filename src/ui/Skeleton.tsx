import type { ReactNode } from 'react'

/** Holds the place of content still loading. Give it that content's size, so that nothing jumps. */
export function Skeleton({ className }: { className: string }): ReactNode {
  return (
    <span
      aria-hidden
      className={`block max-w-full rounded-lg bg-sunken motion-safe:animate-pulse ${className}`}
    />
  )
}
