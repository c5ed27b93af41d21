import { lazy, type ReactNode, Suspense } from 'react'
import { useWallet } from '@/chain/wallet/state.ts'
import { useStanding } from '@/data/event/use-standing.ts'
import { useMoment } from '@/data/moment.ts'
import { isClosed, phaseOf, type TurnoutEvent } from '@/domain/event.ts'
import type { Hex } from '@/domain/hex.ts'
import { isListed } from '@/domain/listing.ts'
import { site } from '@/domain/site.ts'

// Email is an extra, so a page whose form cannot be fetched does without it.
const EmailForm = lazy(() => import('./EmailForm.tsx').catch(() => ({ default: () => null })))

interface EmailOfferProps {
  account: Hex
  event?: Hex
  className?: string
}

/** For the account's owner, in the present, on a site with a mail service. */
export function EmailOffer(props: EmailOfferProps): ReactNode {
  const isOwn = useWallet((wallet) => wallet.address === props.account)
  const { isPast } = useMoment()
  const { notifyUrl } = site()
  if (!notifyUrl || !isOwn || isPast) return null
  return (
    <Suspense>
      <EmailForm key={props.account} notifyUrl={notifyUrl} {...props} />
    </Suspense>
  )
}

/** For a guest who has joined an event that the service mails about. */
export function GuestEmailOffer({ event }: { event: TurnoutEvent }): ReactNode {
  const account = useWallet((wallet) => wallet.address)
  const status = useStanding(event.id, account)?.status
  const isOpen = !isClosed(phaseOf(event, useMoment().now))
  const hasJoined = status === 'seated' || status === 'waiting'
  if (!account || !hasJoined || !isOpen || !isListed(site().site, event)) return null
  return <EmailOffer account={account} event={event.id} />
}
