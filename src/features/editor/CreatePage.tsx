import { type ReactNode, useState } from 'react'
import { currentTime } from '@/chain/clock.ts'
import { EventGate } from '@/components/EventGate.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useSealedReader } from '@/data/keys/use-sealed-reader.ts'
import { useMoment } from '@/data/moment.ts'
import { useSync } from '@/graph/sync-state.ts'
import { CreateForm } from './CreateForm.tsx'
import { blankDraft, copyOf } from './draft.ts'
import { EditorSkeleton, NotInThePast } from './EditorLayout.tsx'
import { NoDetails } from './NoDetails.tsx'
import { useCurrency } from './use-terms.ts'

function Duplicate({ event, hasDetails }: FoundEvent): ReactNode {
  const { token, looking } = useCurrency(event.token)
  // The form asks again about a token that did not answer, and must stay meanwhile.
  const [asked, setAsked] = useState(false)
  const reader = useSealedReader(event)
  const isOpening = !!event.access && !!event.form && !reader
  if (!asked && !looking && !isOpening) setAsked(true)
  if (!hasDetails) return <NoDetails event={event} />
  if (!asked) return <EditorSkeleton />
  return (
    <CreateForm
      title="Duplicate event"
      draftName={`copy:${event.id}`}
      initial={() => copyOf(event, token, currentTime(), reader?.place)}
    />
  )
}

/** `from` is the id of an event to duplicate. */
export function CreatePage({ from }: { from: string | undefined }): ReactNode {
  // The suggested date depends on the chain's time, which may be ahead of the device's.
  const knowsTime = useSync(({ health, chainHead }) => health !== 'connecting' || !!chainHead)
  if (useMoment().isPast) return <NotInThePast />
  if (!knowsTime) return <EditorSkeleton />
  if (from === undefined) {
    return (
      <CreateForm
        title="Create an event"
        draftName="new"
        initial={() => blankDraft(currentTime())}
      />
    )
  }
  return (
    <EventGate id={from} skeleton={<EditorSkeleton />}>
      {(found) => <Duplicate {...found} />}
    </EventGate>
  )
}
