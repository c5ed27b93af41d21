import { useNavigate } from '@tanstack/react-router'
import { Database } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Field } from '@/ui/Field.tsx'
import { BadInput, orBadInput } from './bad-input.ts'
import { parseEndpoint } from './endpoint-url.ts'
import type { Neighbour } from './read-node.ts'

interface EndpointDialogProps {
  /** Undefined for the site's own. */
  endpoint: string | undefined
  neighbours: readonly Neighbour[]
  onClose: () => void
}

export function EndpointDialog({ endpoint, neighbours, onClose }: EndpointDialogProps): ReactNode {
  const navigate = useNavigate()
  const [text, setText] = useState(endpoint ?? '')
  const [error, setError] = useState<string>()

  function open(url: string | undefined): void {
    onClose()
    // Block numbers mean nothing from one endpoint to the next.
    void navigate({ to: '/explore', search: { endpoint: url, block: undefined } })
  }

  function submit(): void {
    const url = orBadInput(() => parseEndpoint(text))
    if (url instanceof BadInput) setError(url.message)
    else open(url)
  }

  return (
    <Dialog title="Choose a subgraph" onClose={onClose}>
      <div className="mb-5 grid grid-cols-1 gap-1.5">
        {[{ label: 'Turnout (this site)', url: undefined }, ...neighbours].map(({ label, url }) => (
          <button
            key={url ?? ''}
            type="button"
            aria-current={url === endpoint || undefined}
            onClick={() => open(url)}
            className="flex min-h-11 items-center gap-2.5 rounded-xl bg-sunken px-3.5 text-left font-medium hover:bg-line aria-[current]:bg-accent-soft aria-[current]:text-accent"
          >
            <Database className="size-4 shrink-0" />
            <span className="truncate">{label}</span>
          </button>
        ))}
      </div>
      <form
        onSubmit={(form) => {
          form.preventDefault()
          submit()
        }}
      >
        <Field
          label="Any other, by its query URL"
          hint="It becomes part of this page’s link, with any API key in it."
          error={error && <span role="alert">{error}</span>}
        >
          {(control) => (
            <div className="flex gap-2">
              <input
                {...control}
                inputMode="url"
                autoCapitalize="off"
                spellCheck={false}
                placeholder="https://…"
                value={text}
                onChange={({ target }) => {
                  setText(target.value)
                  setError(undefined)
                }}
              />
              <Button type="submit" variant="primary">
                Open
              </Button>
            </div>
          )}
        </Field>
      </form>
    </Dialog>
  )
}
