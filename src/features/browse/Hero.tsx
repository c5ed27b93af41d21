import type { ReactNode } from 'react'

export function Hero({ headline }: { headline: string | undefined }): ReactNode {
  return (
    <div className="pt-4 pb-6 sm:pt-10 sm:pb-9">
      <h1
        dir="auto"
        className={`font-semibold text-[1.75rem] leading-tight tracking-tight sm:text-[2.75rem] ${headline ? '' : 'max-sm:max-w-64'}`}
      >
        {headline ?? 'Events people show up to'}
      </h1>
      <p className="mt-2 text-[0.9375rem] text-muted max-sm:max-w-96 sm:text-lg">
        Free to attend. Hold your seat with a small deposit and get it back at the door.
      </p>
    </div>
  )
}
