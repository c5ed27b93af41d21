import type { ReactNode } from 'react'
import { type Tone, toneClass } from './tone.ts'

export function Badge({
  tone = 'neutral',
  children,
}: {
  tone?: Tone
  children: ReactNode
}): ReactNode {
  return (
    <span
      className={`inline-flex max-w-full shrink-0 items-center gap-1 rounded-md px-2 py-0.5 font-medium text-xs [&>svg]:size-3.5 [&>svg]:shrink-0 ${toneClass[tone]}`}
    >
      {children}
    </span>
  )
}
