import { History } from 'lucide-react'
import type { ReactNode } from 'react'
import { useBlockTime } from '@/chain/block-times.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'
import { formatBlockTime } from './format.ts'
import { useSetBlockParam } from './travel.ts'

interface PastBarProps {
  block: number
  /** Whether the site's chain can say when that block was. */
  dated: boolean
}

/** Marks the page as past, wherever it is scrolled to. Its height never changes. */
export function PastBar({ block, dated }: PastBarProps): ReactNode {
  const time = useBlockTime(dated ? block : undefined)
  const travel = useSetBlockParam('block')
  return (
    <section
      aria-label="Time travel"
      data-past-bar
      className="sticky top-0 z-30 mb-4 border-warn/30 border-y bg-warn-soft"
    >
      <div className="pointer-events-none fixed inset-0 border-3 border-warn/40" />
      <div className="page-column flex h-14 items-center gap-3">
        <History className="size-5 shrink-0 text-warn max-sm:hidden" />
        <div className="mr-auto min-w-0 text-sm">
          <p className="truncate font-semibold tabular-nums">
            <span className="max-sm:hidden">Viewing the past{time !== undefined && ': '}</span>
            {time === undefined ? (
              <span className="sm:hidden">Viewing the past</span>
            ) : (
              formatBlockTime(time)
            )}
          </p>
          <p className="truncate text-warn text-xs tabular-nums">Block {block} · read-only</p>
        </div>
        <div className="max-sm:hidden">
          <CopyButton text={location.href} variant="ghost" size="sm">
            Copy link
          </CopyButton>
        </div>
        <Button
          variant="primary"
          size="sm"
          aria-label="Back to the present"
          onClick={() => travel(undefined)}
        >
          <span className="max-sm:hidden">Back to the present</span>
          <span className="sm:hidden">Present</span>
        </Button>
      </div>
    </section>
  )
}
