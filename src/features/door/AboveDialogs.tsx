import { type ReactNode, useEffect, useState } from 'react'
import { createPortal } from 'react-dom'

interface AboveDialogsProps {
  children: ReactNode
  /** What to show while no dialog is open. */
  otherwise?: ReactNode
}

/** An open dialog covers the page, so word of a scan goes inside it. Give it a new key for each scan. */
export function AboveDialogs({ children, otherwise }: AboveDialogsProps): ReactNode {
  const [dialog, setDialog] = useState(() => document.querySelector('dialog[open]'))
  useEffect(() => {
    if (!dialog) return
    const observer = new MutationObserver(() => setDialog(null))
    observer.observe(dialog, { attributeFilter: ['open'] })
    return () => observer.disconnect()
  }, [dialog])
  if (!dialog) return otherwise
  return createPortal(<div className="sticky bottom-0 mt-4">{children}</div>, dialog)
}
