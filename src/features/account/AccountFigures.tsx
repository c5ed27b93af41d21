import type { ReactNode } from 'react'
import { useMoment } from '@/data/moment.ts'
import { plural } from '@/domain/plural.ts'
import { formatRate, type Place, showUpRate } from '@/domain/show-up-rate.ts'
import type { AccountHostingQuery } from '@/generated/graphql.ts'

function Figure({ label, value, note }: Record<'label' | 'value' | 'note', string>): ReactNode {
  return (
    <div className="card min-h-26 p-4 sm:p-5">
      <dt className="text-muted text-sm">{label}</dt>
      <dd className="font-semibold text-xl tabular-nums tracking-tight">{value}</dd>
      <dd className="min-h-5 text-muted text-sm">{note}</dd>
    </div>
  )
}

interface AccountFiguresProps {
  /** Undefined if some may be missing. */
  places: Place[] | undefined
  hosting: AccountHostingQuery | undefined
}

export function AccountFigures({ places, hosting }: AccountFiguresProps): ReactNode {
  const { now } = useMoment()
  const { came, expected } = showUpRate(places ?? [], now)
  const count = (text: string = '0'): string => Number(text).toLocaleString('en-US')
  const noRate = places ? 'No record yet' : 'Unknown'
  return (
    <dl className="grid grid-cols-2 gap-3 md:grid-cols-1 md:content-start md:gap-4">
      <Figure
        label="Show-up rate"
        value={expected > 0 ? formatRate({ came, expected }) : '–'}
        note={expected > 0 ? `${came} of ${plural(expected, 'event')}` : noRate}
      />
      <Figure
        label="Events hosted"
        value={hosting ? count(hosting.account?.totalHostedEvents) : '–'}
        note={hosting ? `${count(hosting.account?.totalSettledEvents)} settled` : ''}
      />
    </dl>
  )
}
