import type { ReactNode } from 'react'
import { together, turnoutCall } from '@/chain/contract.ts'
import { type Call, isMined } from '@/chain/transactions/record.ts'
import { useWholeRoster } from '@/data/guests/use-roster.ts'
import { useMoment } from '@/data/moment.ts'
import { transact } from '@/data/transactions/transact.ts'
import { useTransaction } from '@/data/transactions/use-transaction.ts'
import type { TurnoutEvent } from '@/domain/event.ts'
import { excusingSchedule, isShortNotice, promotions } from '@/domain/fairness.ts'
import { plural } from '@/domain/plural.ts'
import { scheduleArgument } from '@/domain/schedule.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Button } from '@/ui/Button.tsx'
import { Notice } from '@/ui/Notice.tsx'

interface LateSeatWarningProps {
  event: TurnoutEvent
  /** How many seats the action frees for the waitlist. */
  freeSeats: number
  /** The same action with everyone excused first. Only the host can take it. */
  fairly?: { label: string; kind: string; calls: Call[]; onMined?: () => void }
}

/** How many of those seated could forfeit. One who joined before a reschedule cannot. */
function useExposed(event: TurnoutEvent, freeSeats: number): number {
  const { now } = useMoment()
  const seated = isShortNotice(event, now) ? promotions(event, freeSeats, now) : 0
  const roster = useWholeRoster(event, { skip: seated === 0 || event.revision === 0 }).data
  const queue = roster?.filter(({ status }) => status === 'waiting').slice(0, seated)
  return queue?.filter(({ revision }) => revision === event.revision).length ?? seated
}

/** Renders nothing unless waiting guests would get a seat with little time left to cancel. */
export function LateSeatWarning({ event, freeSeats, fairly }: LateSeatWarningProps): ReactNode {
  const exposed = useExposed(event, freeSeats)
  const { busy } = useTransaction({ kind: fairly?.kind, eventId: event.id })
  if (exposed === 0) return null
  const at = (time: number): string => formatMoment(time, event.timeZone)
  const schedule = excusingSchedule(event)

  async function send(): Promise<void> {
    if (!fairly) return
    const record = await transact({
      kind: fairly.kind,
      eventId: event.id,
      title: fairly.label,
      success: 'Done. Nobody who has joined so far can lose their deposit.',
      calls: () => [
        together([
          turnoutCall('reschedule', [event.id, scheduleArgument(schedule)]),
          ...fairly.calls,
        ]),
      ],
    })
    if (isMined(record)) fairly.onMined?.()
  }

  return (
    <Notice
      tone="warn"
      title={`${plural(exposed, 'guest')} would have little time to cancel`}
      action={
        fairly && (
          <Button variant="primary" size="sm" busy={busy} onClick={send}>
            {fairly.label}
          </Button>
        )
      }
    >
      <p>
        Nobody tells them that they have a seat. After the cutoff, {at(event.cutoff)}, they cannot
        leave, and they lose the deposit if they stay away.
      </p>
      <p className="mt-2">
        {fairly &&
          `The fair way is to move ${schedule.cutoff === event.cutoff ? 'the end by a second' : `the cutoff to ${at(schedule.cutoff)}`} in the same step. That excuses everyone who has joined so far: they can leave at any time, and none can forfeit. `}
        {fairly ? 'Or wait' : 'It is fairer to wait'} until the cutoff, when a free seat goes only
        to someone who asks for it.
      </p>
    </Notice>
  )
}
