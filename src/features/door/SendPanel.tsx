import { clsx } from 'clsx'
import { CircleCheck, CloudUpload } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import type { PrivateKeyAccount } from 'viem'
import { type CheckIn, isUnsent } from '@/data/guests/check-in-queue.ts'
import { useMoment } from '@/data/moment.ts'
import { SETTLE_DELAY, type TurnoutEvent } from '@/domain/event.ts'
import { plural } from '@/domain/plural.ts'
import { site } from '@/domain/site.ts'
import { formatShortTime } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { HandOverDialog } from './HandOverDialog.tsx'
import type { Sender } from './use-sender.ts'

interface SendPanelProps {
  event: TurnoutEvent
  checkIns: CheckIn[]
  sender: Sender
  /** The key of the door link that this door was opened with. */
  link?: PrivateKeyAccount
}

function advice({ event, checkIns, sender, link }: SendPanelProps, now: number): string {
  if (link && !site().sponsor) return 'Hand them to the host, who sends them.'
  if (sender.outcome === 'offline') return 'No network. They are safe here: send them later.'
  if (checkIns.some((checkIn) => checkIn.forged && isUnsent(checkIn))) {
    return 'An invalid ticket is held back. Keep or remove it above.'
  }
  const settling = event.end + SETTLE_DELAY
  if (now >= settling) return 'Send now: the host can settle at any moment.'
  const purpose = event.deposit > 0n ? 'return their deposits' : 'record who came'
  return `Send by ${formatShortTime(settling)} to ${purpose}.`
}

/** On a phone it stays at the foot of the screen, while there is anything to send. */
export function SendPanel({ event, checkIns, sender, link }: SendPanelProps): ReactNode {
  const [isHandingOver, setHandingOver] = useState(false)
  const canSend = !link || !!site().sponsor
  const { now } = useMoment()
  const used = checkIns.length > 0
  const unsent = checkIns.filter(isUnsent).length
  const Icon = unsent > 0 ? CloudUpload : CircleCheck
  const idle = used ? 'All check-ins are sent' : 'Nothing to send yet'
  return (
    <section
      aria-label="Queue"
      data-docked={unsent > 0 || undefined}
      className={clsx(
        'flex min-h-21 flex-wrap items-center justify-end gap-x-3 gap-y-1 rounded-2xl border px-4 py-2',
        unsent > 0
          ? 'bottom-0 z-20 border-warn/30 bg-warn-soft max-md:[@media(height>18rem)_and_(width>14rem)]:sticky max-sm:-mx-4 max-sm:rounded-none max-sm:border-x-0'
          : 'border-line bg-surface',
      )}
    >
      <Icon
        className={clsx(
          'size-6 shrink-0',
          unsent > 0 ? 'text-warn max-sm:hidden' : used ? 'text-good' : 'text-muted',
        )}
      />
      <div role="status" className="min-w-0 flex-1 basis-36">
        <p className="font-semibold">
          {unsent > 0 ? `${plural(unsent, 'check-in')} not sent` : idle}
        </p>
        <p className={clsx('text-sm', unsent === 0 && 'text-muted')}>
          {unsent > 0
            ? advice({ event, checkIns, sender, link }, now)
            : 'Check-ins wait on this device, then go out together.'}
        </p>
      </div>
      {unsent > 0 && link && (!canSend || sender.hasFailed) && (
        <Button
          variant={canSend ? 'secondary' : 'primary'}
          size="lg"
          className={canSend ? 'bg-surface' : undefined}
          aria-haspopup="dialog"
          onClick={() => setHandingOver(true)}
        >
          Hand over
        </Button>
      )}
      {link && isHandingOver && (
        <HandOverDialog event={event} link={link} onClose={() => setHandingOver(false)} />
      )}
      {unsent > 0 && canSend && (
        <Button variant="primary" size="lg" busy={sender.busy} onClick={sender.send}>
          Send
        </Button>
      )}
    </section>
  )
}
