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

export function Pruned({ earliest }: { earliest: number }): ReactNode {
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

export function StandInNotice(props: Record<'block' | 'earliest' | 'standIn', number>): ReactNode {
  return (
    <div className="page-column pb-4">
      <Notice tone="warn" title={`Block ${props.block} has been pruned from this site’s index`}>
        It keeps whole pages only from block {props.earliest}, so this one shows block{' '}
        {props.standIn}. The timeline below still goes all the way back.
      </Notice>
    </div>
  )
}
