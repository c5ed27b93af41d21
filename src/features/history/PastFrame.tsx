import { type ReactNode, use, useEffect, useState } from 'react'
import { NoSuchMoment } from '@/components/NoSuchMoment.tsx'
import { useIsForeign, useRouteId } from '@/data/history/travel.ts'
import { site } from '@/domain/site.ts'
import { answerOrder } from '@/graph/link.ts'
import { useSync } from '@/graph/sync-state.ts'
import { ViewedBlock } from '@/graph/viewed-block.ts'
import { Notice } from '@/ui/Notice.tsx'
import { PastBar } from './PastBar.tsx'

function NotABlock({ text }: { text: string }): ReactNode {
  return (
    <NoSuchMoment
      title="That is not a block number"
      instead={{ label: 'Back to the present', block: undefined }}
    >
      This link asks for block “<bdi>{text.length > 40 ? `${text.slice(0, 40)}…` : text}</bdi>”. A
      block is a whole number of at most 2147483647, written in digits alone.
    </NoSuchMoment>
  )
}

function BeforeContract(): ReactNode {
  const { startBlock, chain } = site()
  return (
    <NoSuchMoment
      title="Turnout did not exist yet"
      instead={{ label: 'Go to its first block', block: startBlock }}
    >
      Its contract was put on {chain.name} in block {startBlock}.
    </NoSuchMoment>
  )
}

function PastHead({ block, head }: { block: number; head: number }): ReactNode {
  const unmined = useSync(({ chainHead }) => !!chainHead && block > chainHead.number)
  return (
    <NoSuchMoment
      title={unmined ? 'This block has not happened yet' : 'This block is not indexed yet'}
      instead={{ label: 'Go to the newest block', block: head }}
    >
      The index has only reached block {head}. The page will appear by itself when it gets to block{' '}
      {block}.
    </NoSuchMoment>
  )
}

function Pruned({ earliest }: { earliest: number }): ReactNode {
  return (
    <NoSuchMoment
      title="This part of the past has been pruned"
      instead={{ label: 'Go to the oldest block kept', block: earliest }}
    >
      This site’s index keeps history only from block {earliest}. The timeline on each event’s page
      still goes all the way back.
    </NoSuchMoment>
  )
}

/** The indexed head, if `block` is beyond it. */
function useHeadBefore(block: number | undefined): number | undefined {
  return useSync(({ indexed }) => {
    const head = indexed && Math.max(indexed.number, answerOrder.floor)
    return head !== undefined && block !== undefined && block > head ? head : undefined
  })
}

/** The oldest block kept, if `block` is older, and a kept block that can be shown in its place. */
function usePruning(block: number | undefined): { earliest: number; standIn: number } | undefined {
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

  return pruned ? { earliest, standIn: usable ? held : earliest } : undefined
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

  function content(): ReactNode {
    if (ownBlock !== undefined && ownBlock < site().startBlock) return <BeforeContract />
    if (ownBlock !== undefined && head !== undefined)
      return <PastHead block={ownBlock} head={head} />
    if (pruning && !hasTimeline) return <Pruned earliest={pruning.earliest} />
    return (
      <ViewedBlock value={pruning?.standIn ?? block}>
        {pruning && (
          <div className="page-column pb-4">
            <Notice tone="warn" title={`Block ${block} has been pruned from this site’s index`}>
              It keeps whole pages only from block {pruning.earliest}, so this one shows block{' '}
              {pruning.standIn}. The timeline below still goes all the way back.
            </Notice>
          </div>
        )}
        {children}
      </ViewedBlock>
    )
  }

  if (blockParam !== undefined && block === undefined) return <NotABlock text={blockParam} />
  return (
    <>
      {block !== undefined && <PastBar block={block} />}
      {content()}
    </>
  )
}
