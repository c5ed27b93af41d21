import type { ReactNode } from 'react'

/** A description from the schema. Of its Markdown, only code spans are set. */
export function Remark({ text, className }: { text: string; className: string }): ReactNode {
  if (!text) return null
  return (
    <p className={`text-muted ${className}`}>
      {[...text.split(/`([^`]+)`/).entries()].map(([place, part]) =>
        place % 2 ? <code key={place}>{part}</code> : part,
      )}
    </p>
  )
}
