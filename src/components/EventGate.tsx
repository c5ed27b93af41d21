import { CalendarX } from 'lucide-react'
import type { ReactNode } from 'react'
import { type FoundEvent, useEvent } from '@/data/event/use-event.ts'
import { useStandIn } from '@/data/event/use-stand-in.ts'
import { useLinkKey } from '@/data/keys/use-link-key.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import { type Hex, parseEventId } from '@/domain/hex.ts'
import { useBlockToRead } from '@/graph/viewed-block.ts'
import { NoSuchPage } from './NoSuchPage.tsx'
import { NotYetCreated } from './NotYetCreated.tsx'
import { QueryProblem } from './QueryProblem.tsx'
import { UnlistedGate } from './UnlistedGate.tsx'

interface EventGateProps {
  /** As it stands in the URL. */
  id: string
  skeleton: ReactNode
  /** For a page that heeds `isStandIn`. */
  takesStandIn?: boolean
  children: (found: FoundEvent) => ReactNode
}

function NoSuchEvent({ children }: { children: string }): ReactNode {
  return (
    <NoSuchPage icon={CalendarX} what="event">
      {children}
    </NoSuchPage>
  )
}

function Loaded({ id, skeleton, takesStandIn, children }: EventGateProps & { id: Hex }): ReactNode {
  useLinkKey(id)
  const read = useEvent(id)
  const standIn = useStandIn(id, read)
  const result = (takesStandIn && standIn) || read
  const isPast = useBlockToRead({}) !== undefined
  const creation = useTransaction({ kind: 'create', eventId: id })
  if (result.state === 'found') {
    return <UnlistedGate event={result.event}>{children(result)}</UnlistedGate>
  }
  if (result.state === 'loading' || creation.busy) return skeleton
  if (result.state === 'problem') {
    return <QueryProblem problem={result.problem} what="This event" as="h1" />
  }
  if (isPast) return <NotYetCreated id={id} />
  return <NoSuchEvent>The link may belong to another Turnout site.</NoSuchEvent>
}

/** Renders an event's page once the event is there, and otherwise says why it is not. */
export function EventGate(props: EventGateProps): ReactNode {
  const id = parseEventId(props.id)
  if (id) return <Loaded key={id} {...props} id={id} />
  return (
    <NoSuchEvent>An event’s id is 0x and 64 hex digits. This link has something else.</NoSuchEvent>
  )
}
