import { CircleAlert, CloudOff, History, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { toProblem } from '@/graph/problem.ts'
import { Button } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { BadInput } from './bad-input.ts'
import { useChangeParams } from './navigation.tsx'

function explain(error: unknown): [icon: LucideIcon, title: string, text: string] {
  if (error instanceof BadInput) return [CircleAlert, 'This cannot be explored', error.message]
  const { kind, message, block } = toProblem(error)
  switch (kind) {
    case 'ahead':
      return [
        History,
        'This block is not indexed yet',
        `The index has only reached block ${block}.`,
      ]
    case 'pruned':
      return [
        History,
        'This block is not kept',
        block === undefined
          ? 'The index has only recent history.'
          : `The index has history only from block ${block}.`,
      ]
    case 'failed':
      return [
        CircleAlert,
        'This subgraph has stopped with an error',
        'Its status may say why. Time travel still shows the blocks before the error.',
      ]
    case 'unreachable':
      return [
        CloudOff,
        'The endpoint cannot be reached',
        `It may be down, be no GraphQL endpoint, or refuse requests from other sites. (${message})`,
      ]
    default:
      return [CircleAlert, 'The endpoint refused the query', message.slice(0, 400)]
  }
}

export function Problem({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactNode {
  const change = useChangeParams()
  const [icon, title, text] = explain(error)
  const { block } = toProblem(error)
  const action =
    block === undefined ? (
      <Button onClick={onRetry}>Try again</Button>
    ) : (
      <Button onClick={() => change({ block: String(block) })}>Go to block {block}</Button>
    )
  return (
    <div role="alert" className="card">
      <EmptyState icon={icon} title={title} action={action}>
        {text}
      </EmptyState>
    </div>
  )
}
