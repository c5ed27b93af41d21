import { ArrowDownWideNarrow, ArrowUpNarrowWide, ListFilter, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { Button } from '@/ui/Button.tsx'
import { FilterDialog } from './FilterDialog.tsx'
import { describeFilter, type Filters, printFilters } from './filters.ts'
import { FIRST_PAGE, useChangeParams } from './navigation.tsx'
import type { Schema } from './schema.ts'
import type { TableView } from './view.ts'

/** A table's filters and order. Changing either goes back to its first page. */
export function TableTools({ schema, view }: { schema: Schema; view: TableView }): ReactNode {
  const { entity, filters, sort, descending } = view
  const change = useChangeParams()
  const [adding, setAdding] = useState(false)
  const filterBy = (next: Filters): void => change({ ...FIRST_PAGE, where: printFilters(next) })

  return (
    <div className="grid grid-cols-1 gap-2">
      <div className="flex flex-wrap items-center justify-end gap-2">
        <Button size="sm" aria-haspopup="dialog" onClick={() => setAdding(true)}>
          <ListFilter />
          Filter
        </Button>
        <label className="ml-auto flex min-w-0 max-w-max grow basis-36 items-center gap-2 whitespace-nowrap text-muted text-sm">
          Order by
          <select
            value={sort.name}
            onChange={({ target }) => change({ ...FIRST_PAGE, sort: target.value })}
            className="h-9 min-w-0 rounded-lg border border-line-strong/60 bg-surface px-2 text-ink"
          >
            {entity.columns
              .filter(({ sortable }) => sortable)
              .map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
          </select>
        </label>
        <Button
          size="icon"
          aria-label="Descending"
          aria-pressed={descending}
          title={descending ? 'Descending' : 'Ascending'}
          onClick={() => change({ ...FIRST_PAGE, dir: descending ? undefined : 'desc' })}
        >
          {descending ? <ArrowDownWideNarrow /> : <ArrowUpNarrowWide />}
        </Button>
      </div>
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {Object.entries(filters).map(([key, value]) => (
          <button
            key={key}
            type="button"
            onClick={() => {
              const { [key]: _, ...rest } = filters
              filterBy(rest)
            }}
            className="flex min-h-8 max-w-full items-center gap-1.5 rounded-lg bg-accent-soft px-2.5 font-medium text-accent text-sm"
          >
            <span className="sr-only">Remove the filter </span>
            <span className="truncate">{describeFilter(entity, key, value)}</span>
            <X className="size-3.5 shrink-0" />
          </button>
        ))}
      </div>
      {adding && (
        <FilterDialog
          schema={schema}
          entity={entity}
          onClose={() => setAdding(false)}
          onAdd={(filter) => {
            setAdding(false)
            filterBy({ ...filters, ...filter })
          }}
        />
      )}
    </div>
  )
}
