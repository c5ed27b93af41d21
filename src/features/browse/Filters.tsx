import type { ReactNode } from 'react'
import { Segmented } from '@/ui/Segmented.tsx'
import { type DiscoverParams, SORTS, type Sort, sortOf } from './params.ts'
import { SearchBox } from './SearchBox.tsx'

const sortLabels: Record<Sort, string> = {
  soonest: 'Earliest first',
  latest: 'Latest first',
  popular: 'Most guests',
  newest: 'Newly added',
  name: 'Name, A to Z',
}

const times = [
  { value: 'upcoming', label: 'Upcoming' },
  { value: 'past', label: 'Past' },
] as const

interface FiltersProps {
  params: DiscoverParams
  onChange: (change: DiscoverParams, replace?: boolean) => void
}

export function Filters({ params, onChange }: FiltersProps): ReactNode {
  return (
    <search className="flex flex-wrap items-center gap-2">
      <SearchBox
        value={params.q ?? ''}
        // One history entry for a search, not one for each pause in typing it.
        onSearch={(q) => onChange({ q: q || undefined }, !!params.q && !!q)}
      />
      <div className="grid max-sm:basis-full">
        <Segmented
          label="When"
          options={times}
          value={params.when ?? 'upcoming'}
          onChange={(when) =>
            onChange({ when: when === 'past' ? when : undefined, seats: undefined })
          }
        />
      </div>
      <label className="flex min-h-11 cursor-pointer items-center gap-2 rounded-xl bg-sunken px-3.5 font-medium text-sm has-disabled:cursor-default has-disabled:opacity-50 max-sm:flex-1">
        <input
          type="checkbox"
          className="size-4"
          disabled={params.when === 'past'}
          checked={params.seats === 'left' && params.when !== 'past'}
          onChange={({ target }) => onChange({ seats: target.checked ? 'left' : undefined })}
        />
        Seats left
      </label>

      <select
        aria-label="Sort by"
        value={sortOf(params)}
        onChange={({ target }) => onChange({ sort: target.value as Sort })}
        className="min-h-11 min-w-0 rounded-xl bg-sunken pl-3.5 font-medium text-sm max-sm:flex-1"
      >
        {SORTS.map((sort) => (
          <option key={sort} value={sort}>
            {sortLabels[sort]}
          </option>
        ))}
      </select>
    </search>
  )
}
