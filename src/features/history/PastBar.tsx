import { useLocation } from '@tanstack/react-router'
import { History, LoaderCircle } from 'lucide-react'
import { lazy, type ReactNode, Suspense, useEffect, useState } from 'react'
import { useBlockTime } from '@/data/history/block-times.ts'
import { useBlockRange, useSetBlockParam } from '@/data/history/travel.ts'
import { siteLink } from '@/domain/site-link.ts'
import { formatBlockTime } from '@/domain/time-format.ts'
import { usePastReads } from '@/graph/link.ts'
import { Button } from '@/ui/Button.tsx'
import { CopyButton } from '@/ui/CopyButton.tsx'

const BlockSlider = lazy(() => import('./BlockSlider.tsx'))

/** A shorter wait than this would only flicker. */
const NOTICEABLE_MS = 300

function useHasLasted(condition: boolean): boolean {
  const [lasted, setLasted] = useState(false)
  useEffect(() => {
    if (!condition) return setLasted(false)
    const timer = setTimeout(() => setLasted(true), NOTICEABLE_MS)
    return () => clearTimeout(timer)
  }, [condition])
  return condition && lasted
}

function When({ block }: { block: number }): ReactNode {
  const known = useBlockTime(useBlockRange().dated ? block : undefined)
  const [shown, setShown] = useState(known)
  const isUndated = useHasLasted(known === undefined)
  if (shown !== known && (known !== undefined || isUndated)) setShown(known)
  // Until its answers are in, the page still shows the moment before.
  const isSlow = useHasLasted(usePastReads((reads) => reads.includes(block)))
  const Icon = isSlow ? LoaderCircle : History
  return (
    <div className="flex min-h-14 min-w-0 items-center gap-2 py-2 text-sm tabular-nums sm:gap-3">
      <Icon className={`size-5 shrink-0 text-warn ${isSlow ? 'motion-safe:animate-spin' : ''}`} />
      <div className="min-w-0">
        <p className="truncate font-semibold max-sm:text-[0.8125rem]">
          {shown === undefined ? 'Viewing the past' : formatBlockTime(shown)}
        </p>
        <p className="truncate text-warn text-xs normal-nums">
          <span className={shown === undefined ? 'hidden' : 'max-sm:sr-only'}>
            Viewing the past ·{' '}
          </span>
          Block {block} · {isSlow ? 'loading…' : 'read-only'}
        </p>
      </div>
    </div>
  )
}

/** Marks the page as past, wherever it is scrolled to, unless large text would make it fill a phone. */
export function PastBar({ block }: { block: number }): ReactNode {
  const travel = useSetBlockParam('block')
  const route = useLocation({ select: ({ href }) => href })
  return (
    <section
      aria-label="Time travel"
      data-past-bar
      className="sticky top-0 z-30 mb-4 border-warn/30 border-y bg-warn-soft max-[19rem]:static"
    >
      <div className="pointer-events-none fixed inset-0 border-3 border-warn/40" />
      <div className="page-column grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 md:grid-cols-[minmax(0,19rem)_minmax(200px,1fr)_auto]">
        <When block={block} />
        <div className="flex h-9 items-center gap-1 max-md:order-last max-md:col-span-2 max-md:-mx-2 max-md:-mt-2">
          <Suspense>
            <BlockSlider />
          </Suspense>
        </div>
        <div className="flex gap-1">
          <CopyButton
            text={siteLink(route)}
            variant="ghost"
            size="sm"
            className="min-w-[112px] text-warn hover:bg-warn/15! max-lg:hidden"
          >
            Copy link
          </CopyButton>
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
      </div>
    </section>
  )
}
