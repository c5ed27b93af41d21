import { ChevronLeft, ChevronRight, RefreshCw } from 'lucide-react'
import type { ReactNode } from 'react'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { FIRST_PAGE, useChangeParams, useExploreParams } from './navigation.tsx'
import { type Answer, cursorOf } from './read-rows.ts'

interface PagerProps {
  answer: Answer
  /** The answer is about to be replaced, so its rows are no place to page from. */
  stale: boolean
  onRefresh: () => void
}

/** Pages by cursor, with every page pinned to the block of the first. */
export function Pager({ answer, stale, onRefresh }: PagerProps): ReactNode {
  const { view, rows = [], block, hasPrevious, hasNext } = answer
  const change = useChangeParams()
  const params = useExploreParams()

  function turn(side: 'after' | 'before'): void {
    if (view.kind !== 'table' || stale || !(side === 'after' ? hasNext : hasPrevious)) return
    const row = rows.at(side === 'after' ? -1 : 0)
    const pin = params.block ? undefined : block?.toString()
    change({ ...FIRST_PAGE, ...(row && { [side]: JSON.stringify(cursorOf(view, row)), pin }) })
  }

  return (
    <div className="flex items-center gap-1.5">
      <p role="status" className="text-muted text-sm tabular-nums">
        {view.kind === 'table' ? plural(rows.length, 'row') : 'As it stood'}
        {block !== undefined && ` at block ${block}`}
      </p>
      {!params.block && (
        <Button
          variant="ghost"
          size="icon"
          aria-label="Refresh"
          title="Refresh"
          onClick={() => (params.pin ? change({ pin: undefined }) : onRefresh())}
        >
          <RefreshCw />
        </Button>
      )}
      {view.kind === 'table' && (
        <nav aria-label="Pages" className="ml-auto flex gap-1.5">
          <Button size="sm" aria-disabled={!hasPrevious} onClick={() => turn('before')}>
            <ChevronLeft />
            <span className="max-sm:sr-only">Previous</span>
          </Button>
          <Button size="sm" aria-disabled={!hasNext} onClick={() => turn('after')}>
            <span className="max-sm:sr-only">Next</span>
            <ChevronRight />
          </Button>
        </nav>
      )}
    </div>
  )
}
