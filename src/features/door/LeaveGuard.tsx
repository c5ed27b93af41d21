import { useBlocker } from '@tanstack/react-router'
import type { ReactNode } from 'react'
import { plural } from '@/domain/plural.ts'
import { Button } from '@/ui/Button.tsx'
import { Dialog } from '@/ui/Dialog.tsx'

/** Render it only while there are unsent check-ins. */
export function LeaveGuard({ unsent }: { unsent: number }): ReactNode {
  const blocker = useBlocker({
    shouldBlockFn: ({ current, next }) => current.pathname !== next.pathname,
    withResolver: true,
  })
  if (blocker.status !== 'blocked') return null
  return (
    <Dialog title={`${plural(unsent, 'check-in')} not sent`} onClose={blocker.reset}>
      <p className="mb-5 text-[0.9375rem] text-muted">
        Check-ins stay on this device if you leave, but count only once they are sent. Send them
        before the event is settled.
      </p>
      <div className="grid gap-2">
        <Button variant="primary" onClick={blocker.reset}>
          Stay at the door
        </Button>
        <Button variant="ghost" onClick={blocker.proceed}>
          Leave and send later
        </Button>
      </div>
    </Dialog>
  )
}
