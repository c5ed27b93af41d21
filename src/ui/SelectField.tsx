import type { ReactNode } from 'react'
import { Field } from './Field.tsx'

export interface Option {
  value: string
  label: string
}

interface SelectFieldProps {
  label: string
  value: string
  /** A string is its own label. */
  options: readonly (Option | string)[]
  onChange: (value: string) => void
  hint?: ReactNode
  error?: ReactNode
  className?: string
}

export function SelectField({ value, options, onChange, ...field }: SelectFieldProps): ReactNode {
  const labelled = options.map((one) =>
    typeof one === 'string' ? { value: one, label: one } : one,
  )
  return (
    <Field {...field}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          {labelled.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  )
}
