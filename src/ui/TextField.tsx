import { type ChangeEvent, type ComponentProps, type ReactNode, use, useState } from 'react'
import { Field } from './Field.tsx'
import { Submitted } from './Form.tsx'

interface TextFieldProps
  extends Pick<ComponentProps<'input'>, 'placeholder' | 'inputMode' | 'autoComplete'> {
  label: string
  value: string
  onChange: (value: string) => void
  hint?: ReactNode
  error?: ReactNode
  /** Shows an error while typing, and not only after it. */
  eager?: boolean
  /** An address, number or link, which a keyboard must not correct. */
  verbatim?: boolean
  readOnly?: boolean
  /** Makes it a text area. */
  rows?: number
  className?: string
}

const VERBATIM = { autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false }

export function TextField(props: TextFieldProps): ReactNode {
  const { label, onChange, hint, error, eager, verbatim, rows, className, ...rest } = props
  const [typing, setTyping] = useState(false)
  const showsError = use(Submitted) || (props.value.trim() !== '' && (eager || !typing))
  const common = {
    autoComplete: 'off',
    ...rest,
    ...(verbatim && VERBATIM),
    onBlur: () => setTyping(false),
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => {
      setTyping(true)
      onChange(target.value)
    },
  }
  return (
    <Field label={label} hint={hint} error={showsError && error} className={className}>
      {(control) =>
        rows ? (
          <textarea {...control} {...common} rows={rows} className={`block ${control.className}`} />
        ) : (
          <input {...control} {...common} className={`read-only:bg-sunken ${control.className}`} />
        )
      }
    </Field>
  )
}
