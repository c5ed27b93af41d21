import { FileText, Upload } from 'lucide-react'
import { type ChangeEvent, type ReactNode, useState } from 'react'
import { GuestFileError, readGuestFile } from '@/domain/guest-file.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { TextField } from '@/ui/TextField.tsx'

export interface Source {
  text: string
  /** Set unless the text was typed or pasted. */
  name?: string
}

interface ListSourceProps {
  source: Source
  onChange: (source: Source) => void
}

export function ListSource({ source, onChange }: ListSourceProps): ReactNode {
  const [refusal, setRefusal] = useState<string>()
  function change(next: Source): void {
    setRefusal(undefined)
    onChange(next)
  }

  async function choose({ target }: ChangeEvent<HTMLInputElement>): Promise<void> {
    const file = target.files?.[0]
    if (!file) return
    try {
      change({ text: await readGuestFile(file), name: file.name })
    } catch (error) {
      // An earlier file's preview must not pass for this one's.
      if (source.name) onChange({ text: '' })
      setRefusal(error instanceof GuestFileError ? error.message : 'This file cannot be read.')
    }
    // So that the same file, once corrected, can be chosen again.
    target.value = ''
  }

  return (
    <div className="grid grid-cols-1 gap-2">
      {source.name ? (
        <div className="flex items-center gap-2 rounded-xl border border-line py-1 pr-1 pl-3">
          <FileText className="size-4 shrink-0 text-muted" />
          <span className="min-w-0 flex-1 truncate font-medium">{source.name}</span>
          <Button variant="ghost" size="sm" onClick={() => change({ text: '' })}>
            Clear
          </Button>
        </div>
      ) : (
        <TextField
          label="Addresses"
          verbatim
          rows={4}
          placeholder="Paste one address, or a whole list"
          value={source.text}
          onChange={(text) => change({ text })}
        />
      )}
      <label
        className={buttonClass({
          size: 'sm',
          className:
            'relative justify-self-start outline-accent outline-offset-2 has-focus-visible:outline-2',
        })}
      >
        <Upload /> Choose a CSV file
        <input
          type="file"
          accept=".csv,.tsv,.txt,text/*"
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={choose}
        />
      </label>
      {refusal && <Notice tone="bad">{refusal}</Notice>}
    </div>
  )
}
