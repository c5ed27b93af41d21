import { type ReactNode, useState } from 'react'
import { AttemptStatus } from '@/components/AttemptStatus.tsx'
import { BatchMeter } from '@/components/BatchMeter.tsx'
import { CheckInEffect } from '@/components/CheckInEffect.tsx'
import { Money } from '@/components/Money.tsx'
import { useBatchProgress } from '@/data/transactions/batches.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { GuestFile } from '@/domain/guest-file.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'
import { Notice } from '@/ui/Notice.tsx'
import { type Option, SelectField } from '@/ui/SelectField.tsx'
import { checkInList, unfinishedLists } from './check-in-list.ts'
import { ListPreview } from './ListPreview.tsx'
import { ListSource, type Source } from './ListSource.tsx'
import { useList } from './use-list.ts'

function firstSource(eventId: Hex): Source {
  const unfinished = unfinishedLists.get(eventId)
  return unfinished ? { name: 'Unfinished list', text: unfinished.join('\n') } : { text: '' }
}

function columnOptions({ columns, column }: GuestFile): Option[] {
  const options = columns.map(({ index, label }) => ({ value: String(index), label }))
  return column === undefined ? [{ value: '', label: 'Choose a column…' }, ...options] : options
}

interface ListDialogProps {
  event: TurnoutEvent
  onClose: () => void
}

export function ListDialog({ event, onClose }: ListDialogProps): ReactNode {
  const [source, setSource] = useState<Source & { column?: number }>(() => firstSource(event.id))
  const hasList = !!source.name || source.text.trim() !== ''
  const list = useList(event.id, hasList ? source.text : undefined, source.column)
  const { file, preview } = list
  const running = useBatchProgress('checkIn', event.id)
  const { busy } = useTransaction({ kind: 'checkIn', eventId: event.id })
  const due = preview?.due ?? []

  async function send(): Promise<void> {
    if (await checkInList(event.id, due)) onClose()
    else list.refresh()
  }

  function outcome(): ReactNode {
    if (!hasList)
      return <p className="text-muted text-sm">You see what will happen before anything is sent.</p>
    if (list.error) return <Notice tone="bad">{list.error}</Notice>
    if (file && file.column === undefined) {
      return (
        <Notice tone="warn" title="Which column has the guests?">
          The list does not make that clear, and a check-in cannot be undone. Choose it above.
        </Notice>
      )
    }
    if (file && preview) return <ListPreview file={file} preview={preview} />
    if (!list.unreachable) {
      const percent = list.share ? ` ${Math.floor(list.share * 100)}%` : ''
      return <p className="text-muted text-sm tabular-nums">Checking the list…{percent}</p>
    }
    const retry = (
      <Button size="sm" className="bg-surface" onClick={list.refresh}>
        Try again
      </Button>
    )
    return (
      <Notice tone="bad" action={retry}>
        The network could not be reached to check the list.
      </Notice>
    )
  }

  return (
    <Dialog title="Check in from a list" onClose={onClose}>
      <div className="grid grid-cols-1 gap-4 text-[0.9375rem]">
        {running ? (
          <BatchMeter verb="checked in" {...running} />
        ) : (
          <>
            <ListSource source={source} onChange={setSource} />
            {!!file?.columns.length && (
              <SelectField
                label="Column with the guests"
                value={String(file.column ?? '')}
                options={columnOptions(file)}
                hint={file.column !== undefined && 'The other columns are not read.'}
                onChange={(column) => setSource({ ...source, column: Number(column) })}
              />
            )}
            {outcome()}
          </>
        )}
        {due.length > 0 && !running && (
          <>
            {event.deposit > 0n && (
              <p className="text-muted text-sm">
                Each gets <Money amount={event.deposit} token={event.token} /> back.
              </p>
            )}
            <CheckInEffect event={event} />
          </>
        )}
        <AttemptStatus kind="checkIn" eventId={event.id} />
        {due.length > 0 && (
          <Button variant="primary" size="lg" busy={!!running || busy} onClick={send}>
            Check in {plural(due.length, 'guest')}
          </Button>
        )}
      </div>
    </Dialog>
  )
}
