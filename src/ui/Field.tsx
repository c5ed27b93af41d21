import { type ReactNode, useId } from 'react'

export const inputClass: string =
  'min-h-11 w-full min-w-0 rounded-xl border border-line-strong/60 bg-surface px-3.5 py-2 text-base placeholder:text-muted focus-visible:outline-offset-0 aria-invalid:border-bad'

export interface ControlProps {
  id: string
  className: string
  'aria-describedby': string | undefined
  'aria-invalid': true | undefined
}

interface FieldProps {
  label: string
  hint?: ReactNode
  error?: ReactNode
  className?: string
  /** Spread the argument on an `input`, `select` or `textarea`. */
  children: (control: ControlProps) => ReactNode
}

export function Field({ label, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId()
  const note = error || hint
  return (
    <div className={className}>
      <label htmlFor={id} className="mb-1.5 block font-medium text-sm">
        {label}
      </label>
      {children({
        id,
        className: inputClass,
        'aria-describedby': note ? `${id}-note` : undefined,
        'aria-invalid': error ? true : undefined,
      })}
      {note && (
        <div id={`${id}-note`} className={`mt-1.5 text-sm ${error ? 'text-bad' : 'text-muted'}`}>
          {note}
        </div>
      )}
    </div>
  )
}
