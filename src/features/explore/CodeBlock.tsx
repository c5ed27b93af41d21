import type { ReactNode } from 'react'

export function CodeBlock({ label, children }: { label: string; children: string }): ReactNode {
  return (
    <section
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      className="max-h-96 overflow-y-auto rounded-xl bg-sunken p-4"
    >
      <pre translate="no" className="whitespace-pre-wrap font-mono text-[0.8125rem]/5">
        {children}
      </pre>
    </section>
  )
}
