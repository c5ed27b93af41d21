import { Check, Users } from 'lucide-react'
import type { ReactNode } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { AccountLink } from '@/components/AccountName.tsx'
import { QueryProblem } from '@/components/QueryProblem.tsx'
import type { GuestRow as ListedGuest } from '@/data/guests/use-roster.ts'
import type { Hex } from '@/domain/hex.ts'
import { readName } from '@/domain/person-name.ts'
import type { PagedList } from '@/graph/use-paged-list.ts'
import { Badge } from '@/ui/Badge.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'

const ROW_HEIGHT = 48
const MAX_HEIGHT = 7.5 * ROW_HEIGHT

export interface GuestRow extends ListedGuest {
  /** On the chain, but not yet in the index. */
  pending?: boolean
}

interface GuestRowsProps {
  label: string
  list: PagedList<GuestRow>
  /** How many rows there will be, so that their room is kept while they load. */
  expected: number
  numbered?: boolean
  showsNames: boolean
  empty: string
}

export function GuestRows(props: GuestRowsProps): ReactNode {
  const { label, list, expected, numbered, showsNames, empty } = props
  const account = useWallet((wallet) => wallet.address)
  const { rows, problem } = list
  if (!rows && problem)
    return <QueryProblem problem={problem} what={`The ${label.toLowerCase()}`} />
  if (!rows && expected > 0) {
    return (
      <div className="grid py-1.5" style={{ height: Math.min(expected * ROW_HEIGHT, MAX_HEIGHT) }}>
        <Skeleton className="h-full" />
      </div>
    )
  }
  if (!rows?.length) {
    return (
      <section aria-label={label} className="flex h-12 items-center gap-3 px-2 text-muted text-sm">
        <Users className="size-5 shrink-0" /> {empty}
      </section>
    )
  }
  const missing = problem ? expected - rows.length : 0
  return (
    <>
      <VirtualList
        label={label}
        rows={rows}
        rowKey={({ id }) => id}
        rowHeight={ROW_HEIGHT}
        maxHeight={MAX_HEIGHT}
        onNearEnd={list.hasMore && !problem ? list.loadMore : undefined}
      >
        {({ id, checkedIn, pending, publicName }, index) => {
          const address: Hex = `0x${id.slice(-40)}`
          return (
            <div className="flex w-full items-center gap-2 px-2 text-[0.9375rem]">
              {numbered && (
                <span className="min-w-5 shrink-0 text-muted text-sm tabular-nums">
                  {index + 1}
                </span>
              )}
              <AccountLink
                address={address}
                name={showsNames ? readName(publicName) : undefined}
                avatarSize={28}
              />
              {address === account && <Badge tone="accent">You</Badge>}
              <span className="ml-auto flex shrink-0">
                {pending && <Badge tone="warn">Pending</Badge>}
                {checkedIn && (
                  <Badge tone="good">
                    <Check /> Checked in
                  </Badge>
                )}
              </span>
            </div>
          )
        }}
      </VirtualList>
      {missing > 0 && (
        <p className="p-2 text-muted text-sm">
          {missing.toLocaleString('en-US')} more cannot be listed right now.
        </p>
      )}
    </>
  )
}
