import { clsx } from 'clsx'
import { Mail } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { parseEmail } from '@/domain/email-request.ts'
import type { Hex } from '@/domain/hex.ts'
import { deviceStorage } from '@/domain/storage.ts'
import { Button } from '@/ui/Button.tsx'
import { Form } from '@/ui/Form.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { TextField } from '@/ui/TextField.tsx'

/** Which accounts have asked on this device. The address is not kept, and only the service knows if it was confirmed. */
const askedHere = deviceStorage<true>('email-asked', 1)

interface EmailFormProps {
  notifyUrl: string
  account: Hex
  event?: Hex
  className?: string
}

export default function EmailForm({
  notifyUrl,
  account,
  event,
  className,
}: EmailFormProps): ReactNode {
  const [isOpen, setOpen] = useState(() => !askedHere.get(account))
  const [typed, setTyped] = useState('')
  const [busy, setBusy] = useState(false)
  const [error, setError] = useState<string>()
  const [outcome, setOutcome] = useState<string>()
  const email = parseEmail(typed)

  async function submit(): Promise<void> {
    if (!email || busy) return
    setBusy(true)
    setError(undefined)
    const answer = await import('./ask-for-email.ts').then(
      ({ askForEmail }) => askForEmail(notifyUrl, { account, email, event }),
      () => ({ error: 'You seem to be offline. Reload the page and try again.' }),
    )
    setBusy(false)
    if ('error' in answer) return setError(answer.error)
    askedHere.set(account, true)
    setOutcome(
      answer.status === 'subscribed'
        ? `${email} already gets your updates.`
        : `Check your inbox. Updates start once you follow the link sent to ${email}.`,
    )
    setOpen(false)
  }

  const lead = isOpen
    ? `Hear of ${event ? '' : 'requests to your events, '}a seat, a change of plan or money to collect, and get a reminder in time to cancel.`
    : (outcome ?? 'You have asked for them. Once confirmed, they cover all your events here.')
  return (
    <section
      aria-label="Updates"
      className={clsx('card grid grid-cols-1 gap-3 p-4 sm:p-5', className)}
    >
      <div>
        <h2 className="flex items-center gap-2 font-semibold tracking-tight">
          <Mail className="size-4 shrink-0 text-muted" /> Email updates
        </h2>
        <p aria-live="polite" className="mt-0.5 text-muted text-sm">
          {lead}
        </p>
      </div>
      {isOpen ? (
        <Form onSubmit={email ? submit : undefined} className="grid max-w-xl grid-cols-1 gap-3">
          <TextField
            label="Email"
            value={typed}
            onChange={setTyped}
            inputMode="email"
            autoComplete="email"
            verbatim
            hint="Only this site’s mail service gets it, and unsubscribing erases it. Signing is free."
            error={!email && 'Enter one address, such as name@example.com.'}
          />
          {error && <Notice tone="bad">{error}</Notice>}
          <Button type="submit" busy={busy} className="sm:justify-self-start">
            Get updates by email
          </Button>
        </Form>
      ) : (
        <Button
          size="sm"
          className="justify-self-start"
          autoFocus={!!outcome}
          onClick={() => setOpen(true)}
        >
          Enter an address again
        </Button>
      )}
    </section>
  )
}
