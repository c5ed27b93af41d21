import { Download } from 'lucide-react'
import { type ReactNode, use, useState } from 'react'
import { readRoster } from '@/data/guests/roster.ts'
import { useMoment } from '@/data/moment.ts'
import { readOpenNotes } from '@/data/notes/read-open-notes.ts'
import { GuestNotesContext } from '@/data/notes/use-guest-notes.ts'
import { useToken } from '@/data/use-token.ts'
import { type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { saveFile } from '@/ui/save-file.ts'
import { guestCsv } from './guest-csv.ts'

export function ExportButton({ event }: { event: TurnoutEvent }): ReactNode {
  const { block, now } = useMoment()
  const token = useToken(event.token)
  const notes = use(GuestNotesContext)
  // Names that cannot be loaded must not keep the addresses from the host.
  const keys = notes.state === 'failed' ? undefined : notes.keys
  const [state, setState] = useState<'idle' | 'reading' | 'failed'>('idle')

  async function save(): Promise<void> {
    if (!token) return
    setState('reading')
    const csv = await Promise.all([
      readRoster(event.id, block),
      keys && readOpenNotes(event.id, keys, block),
    ]).then(
      ([roster, notes]) => guestCsv(event, token, roster, now, notes),
      () => undefined,
    )
    setState(csv ? 'idle' : 'failed')
    if (!csv) return
    const name = `guests ${block === undefined ? '' : `at block ${block} `}${titleOf(event)}`
    await saveFile(name, 'csv', new Blob([csv], { type: 'text/csv' }))
  }

  return (
    <>
      <Button size="sm" busy={state === 'reading' || !token} onClick={save}>
        {state !== 'reading' && <Download />} Export CSV
      </Button>
      {state === 'failed' && (
        <Notice tone="bad" className="w-full">
          The whole list could not be read, so no file was saved. Try again in a moment.
        </Notice>
      )}
    </>
  )
}
