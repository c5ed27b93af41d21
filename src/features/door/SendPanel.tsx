import { clsx } from 'clsx'
import { CircleCheck, CloudUpload } from 'lucide-react'
import type { ReactNode } from 'react'
import { SETTLE_DELAY, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { type CheckIn, isUnsent } from './queue.ts'
import type { Sender } from './use-sender.ts'

interface SendPanelProps {
  event: TurnoutEvent
  checkIns: CheckIn[]
  sender: Sender
}

function advice(event: TurnoutEvent, { outcome }: Sender): string {
  if (outcome === 'offline') return 'The network cannot be reached. They are safe here: try later.'
  const settling = formatMoment(event.end + SETTLE_DELAY)
  const purpose = event.deposit > 0n ? 'return their deposits' : 'record who came'
  return `Send them to ${purpose}. The host can settle from ${settling}.`
}

export function SendPanel({ event, checkIns, sender }: SendPanelProps): ReactNode {
  const unsent = checkIns.filter(isUnsent).length
  const Icon = unsent > 0 ? CloudUpload : CircleCheck
  const idle = checkIns.length > 0 ? 'All check-ins are sent' : 'Nothing to send yet'
  return (
    <section
      aria-label="Queue"
      className={clsx(
        'flex min-h-24 items-center gap-3 rounded-2xl border p-4',
        unsent > 0 ? 'border-transparent bg-warn-soft' : 'border-line',
      )}
    >
      <Icon
        className={clsx(
          'size-6 shrink-0 max-sm:hidden',
          unsent > 0 ? 'text-warn' : checkIns.length > 0 ? 'text-good' : 'text-muted',
        )}
      />
      <div role="status" className="min-w-0 flex-1">
        <p className="font-semibold">
          {unsent > 0 ? `${plural(unsent, 'check-in')} not sent` : idle}
        </p>
        <p className={clsx('text-sm', unsent === 0 && 'text-muted')}>
          {unsent > 0
            ? advice(event, sender)
            : 'Check-ins wait on this device, then go out together.'}
        </p>
      </div>
      {unsent > 0 && (
        <Button variant="primary" busy={sender.busy} onClick={sender.send}>
          Send
        </Button>
      )}
    </section>
  )
}
