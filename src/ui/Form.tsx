import { type Context, createContext, type ReactNode, type SubmitEvent, useState } from 'react'
import { flushSync } from 'react-dom'

/** Whether the form around has been submitted, after which every field shows its error. */
export const Submitted: Context<boolean> = createContext(false)

interface FormProps {
  /** Undefined while any field is wrong. */
  onSubmit: (() => void) | undefined
  className?: string
  children: ReactNode
}

/** Its button is never disabled: pressing it leads to the first field that needs attention. */
export function Form({ onSubmit, className, children }: FormProps): ReactNode {
  const [submitted, setSubmitted] = useState(false)

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = event.currentTarget
    flushSync(() => setSubmitted(!onSubmit))
    if (onSubmit) onSubmit()
    else form.querySelector<HTMLElement>('[aria-invalid]')?.focus()
  }

  return (
    <form noValidate onSubmit={submit} className={className}>
      <Submitted value={submitted}>{children}</Submitted>
    </form>
  )
}
