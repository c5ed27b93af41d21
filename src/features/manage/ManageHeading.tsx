import type { ReactNode } from 'react'
import { requireWallet, useWallet } from '@/chain/wallet/state.ts'
import { AccountName } from '@/components/AccountName.tsx'
import { BackLink } from '@/components/BackLink.tsx'
import type { Role } from '@/data/guests/use-role.ts'
import { useMoment } from '@/data/moment.ts'
import { type Phase, phaseOf, type TurnoutEvent, titleOf } from '@/domain/event.ts'
import { formatMoment } from '@/domain/time-format.ts'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'
import { Cover } from '@/ui/Cover.tsx'
import { Notice } from '@/ui/Notice.tsx'
import type { Tone } from '@/ui/tone.ts'

const PHASES: Record<Phase, [label: string, tone: Tone]> = {
  open: ['Upcoming', 'accent'],
  'past-cutoff': ['Upcoming', 'accent'],
  'under-way': ['Under way', 'good'],
  ended: ['Ended', 'neutral'],
  'ready-to-settle': ['Ready to settle', 'warn'],
  settled: ['Settled', 'good'],
  cancelled: ['Cancelled', 'bad'],
  lapsed: ['Lapsed', 'neutral'],
}

export function ManageHeading({ event }: { event: TurnoutEvent }): ReactNode {
  const [label, tone] = PHASES[phaseOf(event, useMoment().now)]
  return (
    <div className="mb-2">
      <BackLink to="/events/$id" id={event.id}>
        Event page
      </BackLink>
      <div className="mt-2 flex flex-wrap items-center gap-x-4 gap-y-2">
        <Cover id={event.id} imageURL={event.imageURL} className="size-16 rounded-xl sm:size-20" />
        <div className="min-w-0 flex-1 basis-40">
          <h1 className="line-clamp-3 font-semibold text-xl tracking-tight sm:text-3xl">
            <span className="sr-only">Manage </span>
            <bdi>{titleOf(event)}</bdi>
          </h1>
          <p className="mt-1 flex flex-wrap items-center gap-x-2 gap-y-1 text-muted text-sm">
            {formatMoment(event.start, event.timeZone)} <Badge tone={tone}>{label}</Badge>
          </p>
        </div>
      </div>
    </div>
  )
}

/** Tells anyone but the host why the page has so few buttons. */
export function RoleNotice({ event, role }: { event: TurnoutEvent; role: Role }): ReactNode {
  const { address, restoring } = useWallet()
  if (useMoment().isPast || restoring || role === 'host') return null
  if (role === 'staff') {
    return (
      <Notice title="You are door staff">You can check guests in. The rest is for the host.</Notice>
    )
  }
  const connect = (
    <Button variant="primary" size="sm" onClick={requireWallet}>
      Connect as the host
    </Button>
  )
  return (
    <Notice title="Only the host can change this event" action={!address && connect}>
      Its host is <AccountName address={event.host} avatarSize={16} />
    </Notice>
  )
}
