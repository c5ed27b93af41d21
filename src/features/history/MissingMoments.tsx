import type { ReactNode } from 'react'
import { NoSuchMoment } from '@/components/NoSuchMoment.tsx'
import { site } from '@/domain/site.ts'
import { useSync } from '@/graph/sync-state.ts'
import { Notice } from '@/ui/Notice.tsx'

export function NotABlock({ text }: { text: string }): ReactNode {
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

export function BeforeContract(): ReactNode {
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

export function PastHead({ block, head }: { block: number; head: number }): ReactNode {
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

/** The oldest block kept, if the index has named it. */
function useOldestBlock(): number | undefined {
  return useSync(({ earliest, earliestIsGuess }) => (earliestIsGuess ? undefined : earliest))
}

export function Pruned(): ReactNode {
  const block = useOldestBlock()
  const label = block === undefined ? 'Back to the present' : 'Go to the oldest block kept'
  const kept = block === undefined ? 'only recent history' : `history only from block ${block}`
  return (
    <NoSuchMoment title="This part of the past has been pruned" instead={{ label, block }}>
      This site’s index keeps {kept}. The timeline on each event’s page still goes all the way back.
    </NoSuchMoment>
  )
}

export function StandInNotice({ block, standIn }: Record<'block' | 'standIn', number>): ReactNode {
  const oldest = useOldestBlock()
  const kept = oldest === undefined ? 'of the recent past' : `from block ${oldest}`
  return (
    <div className="page-column pb-4">
      <Notice tone="warn" title={`Block ${block} has been pruned from this site’s index`}>
        It keeps whole pages only {kept}, so this one shows block {standIn}. The timeline below
        still goes all the way back.
      </Notice>
    </div>
  )
}
