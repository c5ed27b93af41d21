import type { ReactNode } from 'react'
import type { GuestLabel } from '@/data/notes/use-guest-notes.ts'

/** A guest's name, with their account beside it since two can share one. */
export function GuestTitle({ label: { name, title, account } }: { label: GuestLabel }): ReactNode {
  return (
    <span translate="no" className="flex min-w-0 flex-wrap items-baseline gap-x-2">
      <bdi className={`truncate ${name === title ? 'font-medium' : 'text-muted italic'}`}>
        {title}
      </bdi>
      {account && <span className="truncate text-muted text-xs"> {account}</span>}
    </span>
  )
}
