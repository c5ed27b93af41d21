import { type ReactNode, useState } from 'react'
import { NamedGuest } from '@/components/NamedGuest.tsx'
import type { BadRow, GuestFile } from '@/domain/guest-file.ts'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'
import type { Preview } from './preview.ts'

const FIRST_ROWS = 5
const MORE_ROWS = 100

function SkippedRows({ rows }: { rows: BadRow[] }): ReactNode {
  const [count, setCount] = useState(FIRST_ROWS)
  return (
    <div className="rounded-xl bg-warn-soft p-3.5 text-sm">
      <h3 className="font-semibold text-warn">{plural(rows.length, 'row')} left out</h3>
      <ul aria-label="Rows left out" className="mt-2 grid grid-cols-1 gap-2">
        {rows.slice(0, count).map(({ line, text, reason }, index) => (
          <li key={index}>
            <span className="font-medium">Line {line}:</span> {reason}
            <bdi className="block truncate font-mono text-muted text-xs">{text}</bdi>
          </li>
        ))}
      </ul>
      {rows.length > count && (
        <Button size="sm" className="mt-2 bg-surface" onClick={() => setCount(count + MORE_ROWS)}>
          Show more
        </Button>
      )}
    </div>
  )
}

export function ListPreview({ file, preview }: { file: GuestFile; preview: Preview }): ReactNode {
  const { due, alreadyIn, skipped } = preview
  const { headings, repeats } = file
  const notes = [
    alreadyIn > 0 && `${plural(alreadyIn, 'guest is', 'guests are')} already in.`,
    repeats > 0 && `${plural(repeats, 'repeat')} ignored.`,
    headings.length > 0 &&
      `${plural(headings.length, 'row')} at the top taken for a heading: “${headings.at(-1)}”.`,
  ]
  return (
    <>
      <div>
        <div role="status">
          <h3 className="font-semibold">
            {due.length > 0 ? plural(due.length, 'guest') : 'Nobody'} will be checked in
          </h3>
          <p className="text-muted text-sm">{notes.filter(Boolean).join(' ')}</p>
        </div>
        {due.length > 0 && (
          <div className="mt-2 text-sm">
            <VirtualList
              label="To be checked in"
              rows={due}
              rowKey={(account) => account}
              rowHeight={32}
              maxHeight={144}
            >
              {(account) => <NamedGuest address={account} />}
            </VirtualList>
          </div>
        )}
      </div>
      {skipped.length > 0 && <SkippedRows rows={skipped} />}
    </>
  )
}
