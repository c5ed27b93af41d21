import { ListChecks } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { TurnoutEvent } from '@/domain/event.ts'
import { checkInEffect } from '@/domain/fairness.ts'
import { Button } from '@/ui/Button.tsx'
import { ListDialog } from './ListDialog.tsx'
import { UnfinishedList } from './UnfinishedList.tsx'

interface ListCheckInProps {
  event: TurnoutEvent
  allowed: boolean
  children: ReactNode
}

export function ListCheckIn({ event, allowed, children }: ListCheckInProps): ReactNode {
  const [isOpen, setOpen] = useState(false)
  const open = (): void => setOpen(true)
  return (
    <>
      {allowed && !isOpen && <UnfinishedList eventId={event.id} onContinue={open} />}
      {children}
      {allowed && <p className="text-muted text-sm">{checkInEffect(event)}</p>}
      {allowed && (
        <Button className="sm:justify-self-start" aria-haspopup="dialog" onClick={open}>
          <ListChecks /> Check in from a list
        </Button>
      )}
      {allowed && isOpen && <ListDialog event={event} onClose={() => setOpen(false)} />}
    </>
  )
}
