import type { ReactNode } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'

export default function EventTimeline(_props: {
  event: TurnoutEvent
  createdAtBlock: number | string
}): ReactNode {
  return null
}
