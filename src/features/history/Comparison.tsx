import { ArrowRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { AccountLink } from '@/components/AccountName.tsx'
import { type Activity, activityList } from '@/data/history/activity.ts'
import { useBlockTime } from '@/data/history/block-times.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { formatShortTime } from '@/domain/time-format.ts'
import { usePagedList } from '@/graph/use-paged-list.ts'
import { Button } from '@/ui/Button.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { VirtualList } from '@/ui/VirtualList.tsx'
import { ActivitySentence } from './ActivitySentence.tsx'
import { type ChangeGroup, changeGroups, peopleIn } from './changes.ts'

interface Period {
  event: TurnoutEvent
  /** Every activity of the event, newest first, unless it is too long to hold. */
  all: readonly Activity[] | undefined
  after: number
  /** Undefined is the present. */
  upTo: number | undefined
}

function Group({ group, event, all, after, upTo }: Period & { group: ChangeGroup }): ReactNode {
  const list = usePagedList(activityList(event.id, 'asc', { after, upTo, kinds: group.kinds }), {
    at: 'present',
    pageSize: 100,
    skip: all !== undefined,
  })
  const isWithin = ({ blockNumber }: Activity): boolean =>
    Number(blockNumber) > after && (upTo === undefined || Number(blockNumber) <= upTo)
  const rows = all?.filter(isWithin).reverse() ?? list.rows
  const people = rows && peopleIn(group, rows, event.beneficiary)

  return (
    <div aria-busy={list.loading} className="min-w-0 rounded-xl border border-line p-3">
      <h4 className="mb-1 font-semibold text-sm">
        {group.title}{' '}
        <span className="font-normal text-muted tabular-nums">
          {people?.length.toLocaleString('en-US')}
          {!all && list.hasMore && '+'}
        </span>
      </h4>
      {!people && !list.problem && <Skeleton className="h-5 w-32" />}
      {list.problem && <p className="text-muted text-sm">The index did not answer.</p>}
      {people?.length === 0 && <p className="text-muted text-sm">Nobody</p>}
      {people && people.length > 0 && (
        <VirtualList
          label={group.title}
          rows={people}
          rowKey={(row) => row.account.id}
          rowHeight={46}
          maxHeight={161}
          onNearEnd={!all && list.hasMore ? list.loadMore : undefined}
        >
          {(row) => (
            <div className="min-w-0 px-1 text-sm">
              <AccountLink address={row.account.id} avatarSize={18} />
              <p className="truncate pl-6.5 text-muted text-xs">
                <ActivitySentence activity={row} event={event} />
              </p>
            </div>
          )}
        </VirtualList>
      )}
    </div>
  )
}

function When({ block }: { block: number | undefined }): ReactNode {
  const time = useBlockTime(block)
  if (block === undefined) return <span>Now</span>
  return (
    <span className="inline-block">
      {time !== undefined && formatShortTime(time)}{' '}
      <span className="font-normal text-muted">block {block}</span>
    </span>
  )
}

interface ComparisonProps extends Pick<Period, 'event' | 'all'> {
  /** The moment that stays put. */
  fixed: number
  /** The moment that follows the timeline. Undefined is the present. */
  moving: number | undefined
  onChangeFixed: () => void
}

/** Who joined, left, came and was paid between two moments, whichever is the earlier. */
export function Comparison(props: ComparisonProps): ReactNode {
  const { event, all, fixed, moving, onChangeFixed } = props
  const [after, upTo] = moving !== undefined && moving < fixed ? [moving, fixed] : [fixed, moving]
  return (
    <section aria-label="Comparison" className="mt-4 border-line border-t pt-4">
      <div className="mb-3 flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="min-w-0">
          <h3 className="flex flex-wrap items-center gap-x-2 font-semibold text-sm tabular-nums">
            <When block={after} /> <span className="sr-only">to</span>
            <ArrowRight className="size-4 text-muted" /> <When block={upTo} />
          </h3>
          <p className="text-muted text-sm">Move along the timeline to choose the other moment.</p>
        </div>
        <Button size="sm" aria-haspopup="dialog" onClick={onChangeFixed}>
          Compare with…
        </Button>
      </div>
      <div className="grid @3xl:grid-cols-4 @md:grid-cols-2 gap-2">
        {changeGroups.map((group) => (
          <Group key={group.title} {...{ group, event, all, after, upTo }} />
        ))}
      </div>
    </section>
  )
}
