import { type ReactNode, useId } from 'react'

interface CheckboxFieldProps {
  label: string
  checked: boolean
  onChange: (checked: boolean) => void
  hint?: ReactNode
  error?: ReactNode
}

export function CheckboxField({
  label,
  checked,
  onChange,
  hint,
  error,
}: CheckboxFieldProps): ReactNode {
  const noteId = useId()
  const note = error || hint
  return (
    <div className="min-w-0 text-sm">
      <label className="flex min-h-6 items-start gap-2.5 font-medium">
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={note ? noteId : undefined}
          aria-invalid={error ? true : undefined}
          onChange={({ target }) => onChange(target.checked)}
          className="size-5 shrink-0 accent-accent"
        />
        <bdi className="min-w-0">{label}</bdi>
      </label>
      {note && (
        <div id={noteId} className={`pl-7.5 ${error ? 'text-bad' : 'text-muted'}`}>
          {note}
        </div>
      )}
    </div>
  )
}
