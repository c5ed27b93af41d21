import type { ReactNode } from 'react'

export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2">
      <img src="./icon.svg" alt="" width={28} height={28} />
      <span translate="no" className="font-semibold text-lg tracking-tight">
        Turnout
      </span>
    </span>
  )
}
