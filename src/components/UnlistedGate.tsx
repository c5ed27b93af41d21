import { Link } from '@tanstack/react-router'
import { ShieldAlert } from 'lucide-react'
import type { ReactNode } from 'react'
import { create } from 'zustand'
import type { TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { siteName } from '@/domain/site.ts'
import { Button, buttonClass } from '@/ui/Button.tsx'
import { EmptyState } from '@/ui/EmptyState.tsx'
import { usePageTitle } from './use-page-title.ts'

/** The events whose warning has been read since the page was loaded. */
const useOpened = create<Partial<Record<Hex, true>>>(() => ({}))

function Warning({ id }: { id: Hex }): ReactNode {
  usePageTitle('Unlisted event')
  const actions = (
    <>
      <Link to="/" className={buttonClass({ variant: 'primary' })}>
        See this site’s events
      </Link>
      <Button onClick={() => useOpened.setState({ [id]: true })}>Open it anyway</Button>
    </>
  )
  return (
    <EmptyState
      icon={ShieldAlert}
      as="h1"
      title={`${siteName()} does not list this event`}
      action={actions}
    >
      Anyone can make an event and link to it here, so it may be a scam. It opens without its text,
      links or picture. If you have a deposit in it, open it to get that back.
    </EmptyState>
  )
}

/** Stands before every page of an event that the site does not list. */
export function UnlistedGate({
  event,
  children,
}: {
  event: TurnoutEvent
  children: ReactNode
}): ReactNode {
  const isOpened = useOpened((opened) => opened[event.id])
  return event.isUnlisted && !isOpened ? <Warning id={event.id} /> : children
}
