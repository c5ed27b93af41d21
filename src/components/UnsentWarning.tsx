import { Link } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { useUnsentCount } from '@/data/guests/check-in-queue.ts'
import type { Hex } from '@/domain/hex.ts'
import { plural } from '@/domain/plural.ts'
import { buttonClass } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

interface UnsentWarningProps {
  eventId: Hex
  /** Where the page does not make clear which event is meant. */
  eventTitle?: string
}

/** Renders nothing unless this device holds check-ins that the contract has not recorded. */
export function UnsentWarning({ eventId, eventTitle }: UnsentWarningProps): ReactNode {
  const count = useUnsentCount(eventId)
  if (count === 0) return null
  return (
    <Notice
      tone="warn"
      title={`${plural(count, 'check-in')} not sent${eventTitle ? ` for ${eventTitle}` : ''}`}
      action={
        <Link
          to="/events/$id/door"
          params={{ id: eventId }}
          search={{ block: undefined }}
          className={buttonClass({ variant: 'primary', size: 'sm' })}
        >
          Open the door to send
        </Link>
      }
    >
      Only this device knows who came. If the event is settled first, they count as no-shows.
    </Notice>
  )
}
