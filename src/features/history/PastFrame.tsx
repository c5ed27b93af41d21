import { lazy, type ReactNode, Suspense, use, useEffect, useState } from 'react'
import { useIsForeign, useRouteId } from '@/data/history/travel.ts'
import { site } from '@/domain/site.ts'
import { answerOrder } from '@/graph/link.ts'
import { useSync } from '@/graph/sync-state.ts'
import { ViewedBlock } from '@/graph/viewed-block.ts'

// Most visitors never leave the present, so all that only the past shows is fetched on demand.
const PastBar = lazy(async () => ({ default: (await import('./PastBar.tsx')).PastBar }))
const missing = (): Promise<typeof import('./MissingMoments.tsx')> => import('./MissingMoments.tsx')
const NotABlock = lazy(async () => ({ default: (await missing()).NotABlock }))
const BeforeContract = lazy(async () => ({ default: (await missing()).BeforeContract }))
const PastHead = lazy(async () => ({ default: (await missing()).PastHead }))
const Pruned = lazy(async () => ({ default: (await missing()).Pruned }))
const StandInNotice = lazy(async () => ({ default: (await missing()).StandInNotice }))

/** As tall as the bar, so that the page does not move when that arrives. */
const barSpace = <div data-past-bar className="mb-4 box-content h-21 py-px md:h-14" />

/** The indexed head, if `block` is beyond it. */
function useHeadBefore(block: number | undefined): number | undefined {
  return useSync(({ indexed }) => {
    const head = indexed && Math.max(indexed.number, answerOrder.floor)
    return head !== undefined && block !== undefined && block > head ? head : undefined
  })
}

/** The oldest block kept, if `block` is older, and a kept block that can be shown in its place. */
function usePruning(block: number | undefined): { standIn: number } | undefined {
  const earliest = useSync((sync) => sync.earliest)
  const pruned = block !== undefined && earliest !== undefined && block < earliest
  const head = useSync(({ indexed }) => (pruned ? indexed?.number : undefined))
  // Held, since following the head would cost a round of queries for every block.
  const [held, setHeld] = useState<number>()
  const usable = pruned && held !== undefined && held >= earliest
  if (!usable && held !== head) setHeld(head)

  // Forgotten in the present: the endpoint may be another by the next visit to the past.
  const isPresent = block === undefined
  useEffect(() => {
    if (isPresent) useSync.setState({ earliest: undefined })
  }, [isPresent])

  return pruned ? { standIn: usable ? held : earliest } : undefined
}

interface PastFrameProps {
  /** As it stands in the URL. */
  blockParam: string | undefined
  children: ReactNode
}

/** Marks a page as past, or says why it cannot be shown there. The page stays mounted as time moves. */
export function PastFrame({ blockParam, children }: PastFrameProps): ReactNode {
  const block = use(ViewedBlock)
  const isForeign = useIsForeign()
  const ownBlock = isForeign ? undefined : block
  const head = useHeadBefore(ownBlock)
  const pruning = usePruning(ownBlock)
  const hasTimeline = useRouteId() === '/events/$id/'

  function whyNotShown(): ReactNode {
    if (blockParam !== undefined && block === undefined) return <NotABlock text={blockParam} />
    if (ownBlock === undefined) return null
    if (ownBlock < site().startBlock) return <BeforeContract />
    if (head !== undefined) return <PastHead block={ownBlock} head={head} />
    return pruning && !hasTimeline && <Pruned />
  }

  const instead = whyNotShown()
  return (
    <>
      <Suspense fallback={barSpace}>{block !== undefined && <PastBar block={block} />}</Suspense>
      <Suspense>
        {instead ||
          (pruning && block !== undefined && <StandInNotice block={block} {...pruning} />)}
      </Suspense>
      {!instead && <ViewedBlock value={pruning?.standIn ?? block}>{children}</ViewedBlock>}
    </>
  )
}
