import { CircleCheck } from 'lucide-react'
import { type ReactNode, useEffect, useState } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { DepositTerms } from '@/components/DepositTerms.tsx'
import { Seats } from '@/components/Seats.tsx'
import type { FoundEvent } from '@/data/event/use-event.ts'
import { useRelease } from '@/data/event/use-release.ts'
import { useStanding } from '@/data/event/use-standing.ts'
import { useInvitation } from '@/data/keys/use-invitation.ts'
import { useMoment } from '@/data/moment.ts'
import { admission, isClosed, phaseOf, queueCloses, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { isAtRisk, NO_STANDING, type Standing } from '@/domain/standing.ts'
import { Badge } from '@/ui/Badge.tsx'
import { Button } from '@/ui/Button.tsx'
import { publishedPart } from '@/ui/PublishedPart.tsx'
import { Skeleton } from '@/ui/Skeleton.tsx'
import { CreditNotice } from './CreditNotice.tsx'
import { GuestActions } from './GuestActions.tsx'
import { invitationHeadline, releaseHeadline, UNLISTED_HEADLINE } from './gate-headlines.ts'
import { headlineFor } from './headline.tsx'
import { JoinDialog } from './JoinDialog.tsx'
import { JOIN_LABELS } from './join-labels.ts'
import { type Joining, useJoining } from './use-joining.ts'

const progress: Record<Joining, string> = {
  signing: 'Check your wallet…',
  sent: 'Holding your place…',
  unseen: 'Waiting for your wallet',
  mined: 'Holding your place…',
}

/** The terms are left out once they no longer bind this visitor. */
function termsApply(event: TurnoutEvent, standing: Standing, now: number): boolean {
  if (isClosed(phaseOf(event, now)) || standing.status === 'checked-in') return false
  if (standing.status === 'none') return true
  if (standing.status === 'seated') return isAtRisk(event, standing)
  return now < queueCloses(event)
}

/** The published page's button, if it was pressed before the app arrived and has not been answered. */
function earlyPress(id: Hex): Element | null {
  return publishedPart?.dataset.published === id
    ? publishedPart.querySelector('[aria-disabled]')
    : null
}

interface RegistrationProps {
  found: FoundEvent
  /** Shown to a guest with a seat. */
  ticket: (account: Hex) => ReactNode
}

export function Registration({ found, ticket }: RegistrationProps): ReactNode {
  const { event } = found
  const { now, isPast } = useMoment()
  const account = useWallet((wallet) => wallet.address)
  const { restoring, isWalletless } = useWallet()
  const known = useStanding(event.id, account)
  const joining = useJoining(event.id, isPast ? undefined : account)

  const standing = known ?? NO_STANDING
  const hasJoined = standing.status !== 'none'
  const invitation = useInvitation(event)
  const release = useRelease(
    event,
    event.access === 'APPROVAL' && known && !hasJoined ? account : undefined,
  )
  const loading =
    restoring ||
    !known ||
    (hasJoined && !!found.isStandIn) ||
    (!hasJoined && invitation.state === 'checking')
  const admitted = admission(event, now)
  const way = admitted === 'full' || admitted === 'over' ? undefined : admitted
  const obstacle = event.isUnlisted ? UNLISTED_HEADLINE : invitationHeadline(invitation)
  const barred = way && !isPast && !hasJoined ? obstacle : undefined
  const canJoin = !isPast && !hasJoined && !!way && !barred
  const [confirming, setConfirming] = useState(() => !loading && !!earlyPress(event.id))
  useEffect(() => {
    const pressed = !loading && earlyPress(event.id)
    if (!pressed) return
    pressed.removeAttribute('aria-disabled')
    setConfirming(true)
  }, [loading, event.id])
  if (confirming && (!canJoin || joining)) setConfirming(false)
  const { title, text, isGood } =
    barred ??
    (way && release && releaseHeadline(event, release)) ??
    headlineFor(event, standing, account, now)

  function actions(): ReactNode {
    if (account && hasJoined && !found.isStandIn) {
      return (
        <GuestActions
          event={event}
          account={account}
          standing={standing}
          ticket={ticket(account)}
          now={now}
        />
      )
    }
    if (!canJoin && !joining) return null
    if (loading && !confirming) return <Skeleton className="h-12 rounded-xl" />
    return (
      <Button
        variant="primary"
        size="lg"
        busy={!!joining && joining !== 'unseen'}
        disabled={joining === 'unseen'}
        aria-haspopup="dialog"
        onClick={() => setConfirming(true)}
      >
        {joining ? progress[isWalletless ? 'sent' : joining] : JOIN_LABELS[way ?? 'rsvp']}
      </Button>
    )
  }

  return (
    <section aria-label="Registration" className="card grid grid-cols-1 gap-4 p-4 sm:p-5">
      <div className={loading ? 'invisible' : undefined}>
        <div className="flex items-center gap-2">
          {isGood && <CircleCheck className="size-5 shrink-0 text-good" />}
          <h2 className="font-semibold text-lg tracking-tight">{title}</h2>
          {joining === 'mined' && <Badge tone="warn">Pending</Badge>}
        </div>
        {text && <p className="mt-0.5 text-[0.9375rem] text-muted">{text}</p>}
      </div>
      {found.isStandIn ? <Skeleton className="h-8.5" /> : <Seats event={event} />}
      <div className="grid grid-cols-1 gap-2 empty:hidden">{!isPast && actions()}</div>
      {termsApply(event, standing, now) && (
        <DepositTerms event={event} isRequest={way === 'request' && standing.status !== 'seated'} />
      )}
      {account && !isPast && <CreditNotice account={account} token={event.token} />}
      {confirming && way && (
        <JoinDialog
          found={found}
          way={way}
          invitationKey={invitation.key}
          onClose={() => setConfirming(false)}
        />
      )}
    </section>
  )
}
