import { clsx } from 'clsx'
import { ArrowDown, ArrowUp } from 'lucide-react'
import type { ReactNode } from 'react'
import { Badge } from '@/ui/Badge.tsx'
import { Cell } from './Cell.tsx'
import { FIRST_PAGE, useChangeParams } from './navigation.tsx'
import type { Row } from './read-rows.ts'
import type { Column } from './schema.ts'
import type { TableView } from './view.ts'

/** On a phone each row is a card of this many columns and the sort key. Its id leads to the rest. */
const PHONE_COLUMNS = 5

/** The id stays in view while a wide table scrolls. */
const stickyId =
  'md:first:sticky md:first:left-0 md:first:bg-inherit md:first:shadow-[inset_-1px_0_var(--color-line)]'

function Heading({ view, column }: { view: TableView; column: Column }): ReactNode {
  const change = useChangeParams()
  const sorted = column === view.sort
  const Arrow = view.descending ? ArrowDown : ArrowUp
  const dir = sorted && !view.descending ? 'desc' : undefined
  return (
    <th
      scope="col"
      title={column.description || undefined}
      aria-sort={sorted ? (view.descending ? 'descending' : 'ascending') : undefined}
      className={clsx('h-10 px-3 font-medium text-muted aria-[sort]:text-ink', stickyId)}
    >
      {column.sortable ? (
        <button
          type="button"
          onClick={() => change({ ...FIRST_PAGE, sort: column.name, dir })}
          className="inline-flex min-h-7 min-w-6 items-center gap-1 rounded hover:text-ink"
        >
          {column.name}
          {sorted && <Arrow className="size-3.5" />}
        </button>
      ) : (
        column.name
      )}
    </th>
  )
}

export function RowsTable({ view, rows }: { view: TableView; rows: readonly Row[] }): ReactNode {
  const { entity } = view
  return (
    <div className="relative scroll-pl-40 overflow-x-auto">
      <table
        translate="no"
        className="w-full whitespace-nowrap text-left text-sm tabular-nums max-md:block"
      >
        <caption className="sr-only">{entity.name}</caption>
        <thead className="max-md:hidden">
          <tr className="bg-surface">
            {entity.columns.map((column) => (
              <Heading key={column.name} view={view} column={column} />
            ))}
          </tr>
        </thead>
        <tbody className="max-md:block">
          {rows.map((row) => (
            <tr
              key={`${row.__typename} ${row.id}`}
              className="border-line border-t bg-surface hover:bg-page max-md:block max-md:py-2 max-md:first:border-t-0"
            >
              {entity.columns.map((column, index) => (
                <td
                  key={column.name}
                  className={clsx(
                    'items-center justify-between gap-4 px-3 md:h-10',
                    stickyId,
                    index < PHONE_COLUMNS || column === view.sort ? 'max-md:flex' : 'max-md:hidden',
                  )}
                >
                  <span className="max-w-1/2 shrink-0 truncate text-muted md:hidden">
                    {column.name}
                  </span>
                  <div className="-mx-1 max-w-56 truncate p-1 max-md:py-0.5">
                    <Cell entity={entity} row={row} column={column} />{' '}
                    {index === 0 && entity.isInterface && <Badge>{row.__typename}</Badge>}
                  </div>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
