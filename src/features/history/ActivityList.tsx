import { clsx } from 'clsx'
import type { ReactNode } from 'react'
import { AccountName } from '@/components/AccountName.tsx'
import type { Activity } from '@/data/history/activity.ts'
import { toStop } from '@/data/history/stops.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { formatShortTime } from '@/domain/time-format.ts'
import { VirtualList } from '@/ui/VirtualList.tsx'
import { ActivitySentence } from './ActivitySentence.tsx'
import type { Landing } from './stepper.ts'

const ROW_HEIGHT = 48

interface ActivityListProps {
  event: TurnoutEvent
  /** Newest first. */
  rows: readonly Activity[]
  /** The cursor. Later rows are set back. */
  block: number | undefined
  onPick: (landing: Landing) => void
  onNearEnd?: () => void
}

export function ActivityList(props: ActivityListProps): ReactNode {
  const { event, rows, block, onPick, onNearEnd } = props
  const reached = rows.findIndex((row) => block === undefined || Number(row.blockNumber) <= block)
  return (
    <VirtualList
      label="Activity"
      rows={rows}
      rowKey={(row) => row.id}
      rowHeight={ROW_HEIGHT}
      maxHeight={ROW_HEIGHT * 5.5}
      follow={reached < 0 ? undefined : reached}
      onNearEnd={onNearEnd}
    >
      {(row) => {
        const stop = toStop(row)
        const isLater = block !== undefined && stop.block > block
        return (
          <button
            type="button"
            aria-current={stop.block === block ? 'time' : undefined}
            onClick={() => onPick(stop)}
            className={clsx(
              'flex min-h-11 w-full flex-wrap content-center items-center gap-x-3 rounded-lg px-2.5 text-left text-sm -outline-offset-2 hover:bg-sunken aria-[current]:bg-accent-soft sm:gap-x-1.5',
              isLater && 'text-muted grayscale',
            )}
          >
            <span
              className={clsx(
                'flex min-w-0 max-sm:flex-1 max-sm:basis-32 sm:max-w-56',
                !isLater && 'font-medium',
              )}
            >
              <AccountName address={row.account.id} avatarSize={18} />
            </span>{' '}
            <span className="flex-1 basis-full truncate max-sm:order-last max-sm:pl-6.5 sm:basis-40">
              <ActivitySentence activity={row} event={event} />
            </span>{' '}
            <span className="whitespace-nowrap text-muted text-xs tabular-nums">
              {formatShortTime(stop.time)}
            </span>
          </button>
        )
      }}
    </VirtualList>
  )
}
