import { X } from 'lucide-react'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { Button } from './Button.tsx'

interface DialogProps {
  title: string
  onClose: () => void
  children: ReactNode
}

/** Open while rendered. The native element traps and restores focus, and closes on Escape. */
export function Dialog({ title, onClose, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    return () => dialog?.close()
  }, [])

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      closedby="any"
      onCancel={(cancel) => {
        // A dismissed file picker inside also sends `cancel`.
        if (cancel.target !== ref.current) return
        cancel.preventDefault()
        onClose()
      }}
      className="mx-auto mt-auto max-h-[90dvh] w-full max-w-full rounded-t-3xl border border-line bg-surface p-5 text-left text-base text-ink shadow-float backdrop:bg-black/50 sm:my-auto sm:max-w-md sm:rounded-3xl sm:p-6"
    >
      <div className="mb-4 flex items-start justify-between gap-4">
        <h2 id={titleId} className="min-w-0 pt-1 font-semibold text-xl tracking-tight">
          {title}
        </h2>
        <Button variant="ghost" size="icon" aria-label="Close" onClick={onClose}>
          <X />
        </Button>
      </div>
      {children}
    </dialog>
  )
}
