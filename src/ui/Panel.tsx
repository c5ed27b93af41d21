import { type ReactNode, useId } from 'react'

interface PanelProps {
  title: string
  lead?: ReactNode
  /** Sits beside the title. */
  tools?: ReactNode
  children?: ReactNode
}

/** A titled card, which assistive technology lists as a region. */
export function Panel({ title, lead, tools, children }: PanelProps): ReactNode {
  const id = useId()
  return (
    <section aria-labelledby={id} className="card min-w-0 p-4 sm:p-6">
      <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-2">
        <h2 id={id} className="font-semibold text-lg tracking-tight">
          {title}
        </h2>
        {tools}
      </div>
      {lead && <p className="mt-1 text-muted text-sm">{lead}</p>}
      {children && <div className="mt-4">{children}</div>}
    </section>
  )
}
